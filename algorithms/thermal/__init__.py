"""Heat flow and temperature in the crust."""

"""Heat flow and temperature."""

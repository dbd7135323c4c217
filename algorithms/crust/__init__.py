"""One continuous map of the top and the bottom of the magnetic crust."""

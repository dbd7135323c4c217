"""The plugin's life cycle, menu and docks."""

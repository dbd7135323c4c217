"""Parameters that both declare and read themselves, singly and in shared groups."""

"""The Processing algorithms: parameters in, calls to the core, layers out."""

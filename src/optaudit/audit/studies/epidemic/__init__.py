"""The SIDARTHE epidemic model, fitted to case counts window by window."""

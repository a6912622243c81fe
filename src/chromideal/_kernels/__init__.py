"""The compiled inner loops, a module per folder of ``kernels/``. Private."""

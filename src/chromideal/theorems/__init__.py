"""The paper's algorithms, one short function each."""

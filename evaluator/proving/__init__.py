"""The maintainers' proofs of the knowledge base: mutation of the rules, and sweeps of the inputs."""

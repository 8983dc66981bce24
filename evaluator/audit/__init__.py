"""Records of results, and questions that a checker asks of them."""

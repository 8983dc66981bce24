"""What runs the knowledge base: listing, showing and checking it, and starting a case from it."""

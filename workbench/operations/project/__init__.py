"""A project over years: new editions of a text, and work shared with colleagues."""

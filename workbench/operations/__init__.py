"""What a user does to a workspace, shared by the window and the commands."""

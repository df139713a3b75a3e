"""The surveyor's own checks: by how much observations fail to return to where they began."""

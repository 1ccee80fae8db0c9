"""The section "Reading tables, version 1". A file that is refused raises ValueError."""

phyla: &all
  Shape: *all

phyla:
  Shape: { operators: { Circle: 

phyla:
  Shape:
	list: Shape

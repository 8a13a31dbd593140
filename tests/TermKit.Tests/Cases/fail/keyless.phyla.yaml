phyla:
  Shape:
    operators:
      Circle: { radius: double }
      :

phyla:
  Shape:
    operator:
      Circle: { radius: double }
  Shapes:
    list: [Shape]

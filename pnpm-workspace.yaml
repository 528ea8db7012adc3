packages:
  - packages/*
  - examples
  - test
workspaceConcurrency: 1

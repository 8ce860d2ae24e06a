Creator "a test"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "New York"
    label "New York"
  ]
  node
  [
    id 1
    name "Boston"
    label "Boston"
  ]
  node
  [
    id 2
    name "Zürich"
    label "Zürich"
  ]
  node
  [
    id 3
    name "007"
    label "007"
  ]
  edge
  [
    source 0
    target 1
  ]
  edge
  [
    source 0
    target 2
  ]
  edge
  [
    source 1
    target 3
  ]
  edge
  [
    source 2
    target 3
  ]
]

graph
[
  Creator "Gephi"
  directed 1
  node [ id a label "New York" graphics [ x -1.5E2 y 3.0 fill "#999999" ] ]
  node [ id b label "Boston" ]
  node [ id c label "Z&uuml;rich" ]
  node [ id d label "007" ]
  edge [ id 0 source a target b value 1.0 ]
  edge [ id 1 source a target c ]
  edge [ id 2 source b target d ]
  edge [ id 3 source c target d ]
]

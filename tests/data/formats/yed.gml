Creator	"yFiles"
Version	"2.18"
graph
[
	hierarchic	1
	label	""
	directed	1
	edge [ source 0 target 1 graphics [ targetArrow "standard" ] ]
	edge [ source 0 target 2 ]
	edge [ source 1 target 3 ]
	edge [ source 2 target 3 ]
	node [ id 0 LabelGraphics [ text "New York" fontSize 12 ] ]
	node [ id 1 label "Boston" ]
	node [ id 2 label "Z&#xFC;rich" ]
	node [ id 3 label "007" ]
]

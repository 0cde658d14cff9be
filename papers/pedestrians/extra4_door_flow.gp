## picture
## **The escape model passes as many people as were measured through wide doors, and too few through narrow ones.**
## Black symbols are the flows of real people in seven series of bottleneck experiments, as tabulated in the validation
## of JuPedSim (Forschungszentrum Jülich). The curves are Helbing, Farkas and Vicsek's model at {{speed}} m/s, with
## their discs and with slim ones of {{slim}} m; bars are one standard error. Panel (b) enlarges the narrow doors. At 1
## m the paper's discs give {{metre-door%~}} of the measured flow. Slim discs pass the narrowest doors, and make wider
## ones far too fast.
## alt: Flow against the width of the door. The measurements lie along a straight line. The model with the paper's discs joins them at wide doors and falls below at narrow ones; with slim discs it lies far above.
array STUDY[7] = ['Müller 1981', 'EG 2006', 'Kretz 2006', 'Nagai 2006', 'AO 2009', 'Seyfried 2009', 'Daamen 2010']
array SHAPE[7] = [1, 2, 4, 6, 8, 10, 12]
eval sheet('', 2, 2, 2, 5)
set xlabel 'width of the door (m)'
set ylabel 'flow (people/s)'
do for [near = 0:1] {
    set xrange [0.3 * near:near ? 1.3 : 5.2]
    if (near) { set yrange [0:4]; set ytics 1; set xtics 0.2 } else { set yrange [0:*] }
    eval next_panel(near ? 'narrow doors' : 'all doors')
    plot data('') using 'width':'flow':'flow_error' with yerrorlines ls 1 title "paper's discs", \
         data('slim') using 'width':'flow':'flow_error' with yerrorlines ls 2 title 'slim discs', \
         for [i = 1:7] published('door_flow') using 'width':(where('study', STUDY[i], 'flow')) with points ls PUBLISHED lw 1 ps 0.7 pt SHAPE[i] title STUDY[i]
}

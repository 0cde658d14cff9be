## picture
## **Under vectorial noise a flock's order depends on its history.** The noise on {{particles}} of Vicsek's particles is
## raised in stages of {{steps}} steps, and then lowered again. The order parameter $\varphi$ is the length of the mean
## heading; bars are one standard error of {{replicas}} loops. (a) With intrinsic noise, a random turn of the heading,
## the largest difference between rising and falling noise is {{intrinsic-forgets}}. (b) With vectorial noise, a random
## vector added to the neighbours' sum, it is {{vectorial-remembers}}. The lecture does not show this; the test is ours.
## alt: Two plots of order against noise, going up and coming down. With intrinsic noise the two curves nearly coincide. With vectorial noise they enclose a wide loop.
eval sheet('', 2, 2, 1, 1)
set xlabel 'noise (share of its greatest)'
set xtics 0.04
set ylabel 'order φ'
set yrange [0:1]
do for [kind in 'intrinsic vectorial'] {
    centre = value('v_' . kind)
    set xrange [centre - 0.55 * v_width:centre + 0.55 * v_width]
    eval next_panel(kind . ' noise')
    plot data('') using 'noise':(where('kind', kind, 'rising')):'rising_error' with yerrorlines ls 2 pt 9 title 'noise rising', \
         '' using 'noise':(where('kind', kind, 'falling')):'falling_error' with yerrorlines ls 1 pt 11 title 'noise falling'
}

## picture
## **Vicsek's particles move as one when dense, and in separate groups when sparse.** {{particles}} particles in a
## periodic box of side $L$ take the mean heading of their neighbours, with the noise $\eta$. Arrows show the headings
## after {{steps}} steps, grey curves the latest steps, and the orange bar the interaction radius. (a) High density and
## low noise: the order parameter, which is 1 for perfect alignment, is {{dense-is-ordered}} over {{replicas}} runs. (b)
## Low density and low noise: it is {{groups-go-apart}}. The lecture shows these two cases. (c) The noisy case of the
## 1995 paper.
## alt: Three boxes of arrows. In the first all point one way. In the second they form small clusters with different headings. In the third they are scattered and only loosely aligned.
load 'papers/flocks/study/panels.gp'
eval png('', 1020, 380)
eval scene
set multiplot layout 1,3 margins 0.01,0.99,0.02,0.89 spacing 0.015
array SIDE[3] = [v_dense_side, v_sparse_side, v_noisy_side]
array NOISE[3] = [v_low_noise, v_low_noise, v_high_noise]
do for [v = 0:2] {
    L = SIDE[v + 1]
    eval view(L / 2, L / 2, L / 2)
    set title lettered(v + 1, sprintf('L = %g, η = %g', L, NOISE[v + 1]))
    set arrow 1 from 0.04 * L, 0.04 * L rto 1, 0 nohead front linewidth 5 linecolor rgb COLOUR[2]
    plot data('frames') using (of(v, 'x')):'y':(-column('vx')):(-column('vy')) with vectors nohead linewidth 1 linecolor rgb '#bbbbbb', \
         '' using (at(v, 19, column('x'))):'y':(0.03 * L * column('vx') / speed(0)):(0.03 * L * column('vy') / speed(0)) with vectors arrowstyle 1
}

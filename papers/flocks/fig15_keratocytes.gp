## picture
## **Model keratocytes order as they crowd, but at a far lower density than was published.** {{particles}} cells push
## and pull those they touch, and turn towards the way they move; $R_0$ is the range of adhesion. (a) The order
## parameter $\varphi$, the length of the mean heading. (b) Binder's cumulant of it. We place the transition where that
## passes 1/2, the dashed line. With the stated noise $\eta$ and the shortest published time step $\Delta t$ it lies at
## the density {{critical-per-area}}. The dotted line is the transition of Szabó and others. The orange curve comes
## close to it, at {{critical-per-area@double-noise}}, but we found its doubled noise by trial. Bars are one standard
## error.
## alt: Two plots against density on a logarithmic axis. With the stated noise, order rises about a decade below the published density. With twice the noise it rises close to it.
## picture cells
## **Cells that only touch come to move together.** Each panel is a periodic box with {{particles}} model keratocytes,
## at a density in cells per $R_0^2$, where $R_0$ is the range of adhesion. Discs are the cells, and arrows their
## velocities. The cells have one size; they look larger on the right because the box is smaller. The noise is the
## stated one.
## alt: Three boxes of cells with arrows. Sparse cells head different ways; denser ones form clumps that move together; the densest move as one sheet.
load 'papers/flocks/study/panels.gp'

eval sheet('', 2, 2, 1, 3)
set xlabel 'density (cells per R₀²)'
set logscale x
eval snug
eval upright(1, p_critical_density, STATED)
set ylabel 'order φ'
set yrange [0:1.02]
eval next_panel('the order')
plot data('') using 'density':'order':'order_error' with yerrorlines ls 1 title sprintf('stated: η = %g, Δt = %g', v_noise, v_time_step), \
     data('stronger') using 'density':'order':'order_error' with yerrorlines ls 2 title sprintf('fitted: η = %.3g, Δt = 0.05', v_stronger_noise), \
     keyentry with lines ls STATED title 'published transition'
set ylabel 'Binder cumulant G'
set yrange [0:0.7]
eval next_panel('its cumulant')
plot 0.5 ls GUIDE, data('') using 'density':'binder':'binder_error' with yerrorlines ls 1, \
     data('stronger') using 'density':'binder':'binder_error' with yerrorlines ls 2

eval png('cells', 1020, 380)
eval scene
set multiplot layout 1,3 margins 0.01,0.99,0.02,0.89 spacing 0.015
do for [v = 0:2] {
    density = value('v_shown_' . v)
    half = sqrt(v_particles / density) / 2
    eval view(half, half, half)
    set title lettered(v + 1, sprintf('density %g', density))
    plot data('frames') using (at(v, 1, column('x'))):'y':(v_rest_distance / 2) with circles linecolor rgb '#f2cf9a', \
         '' using (at(v, 1, column('x'))):'y':(0.07 * half * column('vx')):(0.07 * half * column('vy')) with vectors arrowstyle 1
}

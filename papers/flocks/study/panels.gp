# For pictures of particles. `eval scene` suits a panel to them.
scene = "set size ratio -1; unset tics; unset grid; unset key; unset xlabel; unset ylabel; set border 15; set style fill solid 1 noborder; set title offset 0,-0.6"

# Square limits about a point.
view(x, y, half) = sprintf("set xrange [%g:%g]; set yrange [%g:%g]", x - half, x + half, y - half, y + half)

# From a history's table "frames": the value if the row belongs to this variant and stage.
at(variant, stage, value) = column('variant') == variant && column('stage') == stage ? value : NaN
of(variant, name) = column('variant') == variant ? column(name) : NaN
speed(dummy) = sqrt(column('vx')**2 + column('vy')**2 + column('vz')**2)

# The two edges of a band of one standard error.
below(name) = column(name) - column(name . '_error')
above(name) = column(name) + column(name . '_error')

set style arrow 1 head filled size screen 0.006,22 fixed linecolor rgb COLOUR[1] linewidth 1

flocks/fig05_exponents_READS := flocks/fig03_noise flocks/fig04_density

# Lets the compiler compute both sides of a choice, and so turn such loops into vectors. It changes no value.
flocks_CFLAGS := -fno-trapping-math

LONG += $(addprefix flocks/,fig03_noise fig04_density fig13_memory fig15_keratocytes fig19_grains)

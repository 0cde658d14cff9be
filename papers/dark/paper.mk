# UMFPACK serves the plain baseline only; the linker drops it from the rest.
dark_LIBS := -lldl -lamd -lumfpack

ALONE += dark/fig05_door dark/extra4_exact dark/extra8_groups_checks

dark/extra5_buddying_READS := dark/fig09_lattice
LONG += dark/fig09_lattice dark/extra6_bunches

# Without -fno-trapping-math the compiler will not vectorise a loop that holds a comparison. It changes no result.
pedestrians_CFLAGS := -fno-trapping-math $(call headers_of,jansson)
pedestrians_LIBS := -lgeos_c $(call libraries_of,jansson)
ALONE += pedestrians/extra8_exact
LONG += $(addprefix pedestrians/,fig% extra1_lanes extra2_oscillation extra6_% extra7_convergence extra9_%)

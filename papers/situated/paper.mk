situated_CFLAGS := $(call headers_of,jansson libpng)
situated_LIBS := $(call libraries_of,jansson libpng)
situated_INSTALL := papers/situated/editor

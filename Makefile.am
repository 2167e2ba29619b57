ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests/support
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS) $(ERROR_CFLAGS) $(TUNING_CFLAGS)
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wvla -Wwrite-strings \
	-Wstrict-prototypes -Wmissing-prototypes -Wundef

# Optimising across files is slow, so only the command's link does it.
AM_LDFLAGS = $(UNTUNED_LDFLAGS)
NUMBER_LIBS = -lmpfr -lgmp

# The command and the tests link the objects themselves, so that they run from the build folder
# with no libtool wrapper and load no libcalx at start.
noinst_LTLIBRARIES = libcore.la libloader.la
libcore_la_LIBADD = libloader.la

# One file is told where the module will be.
libloader_la_SOURCES = src/flint/load.c
libloader_la_CPPFLAGS = $(AM_CPPFLAGS) -DMODULE_FOLDER='"$(pkglibdir)"' \
	-DMODULE_FROM_BIN="\"$$($(srcdir)/scripts/relative-path '$(bindir)' '$(pkglibdir)')\""

lib_LTLIBRARIES = libcalx.la
libcalx_la_SOURCES =
libcalx_la_LIBADD = libcore.la $(NUMBER_LIBS)
libcalx_la_LDFLAGS = $(AM_LDFLAGS) -version-info 1:0:1 -no-undefined -export-symbols-regex '^calx_'
include_HEADERS = include/calx.h

if WITH_FLINT
pkglib_LTLIBRARIES = calx-flint.la
MODULE_LINKS = calx-flint.so tests/calx-flint.so
endif
calx_flint_la_LIBADD = $(FLINT_LIBS) $(NUMBER_LIBS) -lm
calx_flint_la_LDFLAGS = $(AM_LDFLAGS) -module -avoid-version -no-undefined -shrext .so

# Programs in the build folder find the module beside them.
calx-flint.so tests/calx-flint.so: calx-flint.la
	$(AM_V_GEN)$(MKDIR_P) tests && rm -f $@ && \
	    $(LN_S) $$(test $@ = calx-flint.so || echo ../).libs/calx-flint.so $@

bin_PROGRAMS = calx
calx_LDADD = libcore.la $(COMMAND_LIBS)
calx_LDFLAGS = $(COMMAND_LDFLAGS)

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = calx.pc
nobase_dist_doc_DATA = README.md $(DOCUMENTS) examples/embed.c
if !CROSS_COMPILING
nodist_man_MANS = calx-functions.7
endif
CLEANFILES = calx-functions.7 bc calx-flint.so tests/calx-flint.so
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = completions/_calx
bashcompletiondir = $(datadir)/bash-completion/completions

calx-functions.7: calx$(EXEEXT) $(srcdir)/scripts/write-functions-page
	$(AM_V_GEN)$(SHELL) $(srcdir)/scripts/write-functions-page ./calx >$@.new && mv $@.new $@

# The link has a folder of its own, so that it never replaces a system's bc.
bclinkdir = $(pkglibexecdir)/bin

all-local: bc $(MODULE_LINKS)

bc:
	$(AM_V_GEN)rm -f $@ && $(LN_S) calx$(EXEEXT) $@

install-exec-local:
	$(MKDIR_P) '$(DESTDIR)$(bclinkdir)'
	rm -f '$(DESTDIR)$(bclinkdir)/bc'
	$(LN_S) "$$($(srcdir)/scripts/relative-path '$(bclinkdir)' '$(bindir)')/calx$(EXEEXT)" \
	    '$(DESTDIR)$(bclinkdir)/bc'

install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(bashcompletiondir)'
	$(INSTALL_DATA) $(srcdir)/completions/calx.bash '$(DESTDIR)$(bashcompletiondir)/calx'

uninstall-local:
	rm -f '$(DESTDIR)$(bashcompletiondir)/calx' '$(DESTDIR)$(bclinkdir)/bc'

EXTRA_DIST = bootstrap completions/calx.bash examples scripts $(TEST_FILES)

include $(srcdir)/sources.am

# ---- Tests ----

check_PROGRAMS = $(PROPERTY_TESTS) tests/measure
check_LTLIBRARIES = libcheck.la
libcheck_la_SOURCES = tests/support/check.c tests/support/check.h
LDADD = libcheck.la libcore.la $(NUMBER_LIBS) -lm
tests_measure_SOURCES = tests/bench/measure.c
tests_measure_LDADD =

check-local: $(bin_PROGRAMS) $(check_PROGRAMS)
	@PYTHON='$(PYTHON)' $(SHELL) $(srcdir)/tests/run $(SUITES)

installcheck-local:
	@CC='$(CC)' LIBDIR='$(libdir)' $(SHELL) $(srcdir)/tests/support/installed.sh '$(prefix)'

bench: $(bin_PROGRAMS) tests/measure
	@$(srcdir)/scripts/install-packages bc calc pari-gp mawk gawk datamash python3
	@$(PYTHON) -B $(srcdir)/tests/bench/bench.py ./calx tests/measure $(BENCH_FLAGS)

.PHONY: bench

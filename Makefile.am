ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS) $(ERROR_CFLAGS) $(TUNING_CFLAGS)
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wvla -Wwrite-strings \
	-Wstrict-prototypes -Wmissing-prototypes -Wundef
NUMBER_LIBS = -lmpfr -lgmp

# The command and the tests link the objects themselves, so that they run from the build folder
# with no libtool wrapper and load no libcalx at start.
noinst_LTLIBRARIES = libcore.la libcommand.la

lib_LTLIBRARIES = libcalx.la
libcalx_la_SOURCES =
libcalx_la_LIBADD = libcore.la $(NUMBER_LIBS)
libcalx_la_LDFLAGS = -version-info 0:0:0 -no-undefined -export-symbols-regex '^calx_'
include_HEADERS = include/calx.h

bin_PROGRAMS = calx
calx_SOURCES = src/cli/main.c
calx_LDADD = libcommand.la libcore.la $(COMMAND_LIBS)
calx_LDFLAGS = $(COMMAND_LDFLAGS)

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = calx.pc
dist_man_MANS = man/calx.1 man/calx-dialects.7
dist_doc_DATA = README.md docs/design.md docs/reals.md docs/speed.md
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = completions/_calx
bashcompletiondir = $(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(bashcompletiondir)'
	$(INSTALL_DATA) $(srcdir)/completions/calx.bash '$(DESTDIR)$(bashcompletiondir)/calx'

uninstall-local:
	rm -f '$(DESTDIR)$(bashcompletiondir)/calx'

EXTRA_DIST = bootstrap completions/calx.bash examples scripts \
	tests/bench/bench.py tests/bench/jobs.py tests/cases tests/fuzz tests/run \
	tests/casefile.py tests/cases.py tests/harness.py tests/limits.py tests/manual.py \
	tests/oracle.py tests/prompt.py tests/terminal.py \
	tests/columns.sh tests/harness.sh tests/installed.sh tests/options.sh

libcore_la_SOURCES = \
	src/base/arena.c src/base/arena.h src/base/buffer.c src/base/buffer.h src/base/compiler.h \
	src/base/limits.h src/base/memory.c src/base/memory.h src/base/spelling.c \
	src/base/spelling.h src/base/text.c src/base/text.h \
	src/number/arithmetic.c src/number/arithmetic.h src/number/bitwise.c src/number/compare.c \
	src/number/context.c src/number/context.h src/number/data.c src/number/data.h \
	src/number/describe.c src/number/describe.h src/number/digits.c src/number/digits.h \
	src/number/fixed.c src/number/fixed.h src/number/fixed_type.c src/number/format.c \
	src/number/format.h src/number/ieee.c src/number/ieee.h src/number/integer.c \
	src/number/integer.h src/number/literal.c src/number/literal.h src/number/number.c \
	src/number/number.h src/number/parallel.c src/number/parallel.h src/number/power.c \
	src/number/product.c src/number/product.h src/number/radix.c src/number/radix.h \
	src/number/rounding.c src/number/tally.c src/number/tally.h src/number/total.c \
	src/number/total.h src/number/wrapping_power.c src/number/wrapping_power.h \
	src/number/real/ball.c src/number/real/ball.h src/number/real/ball_algebraic.c \
	src/number/real/ball_elementary.c src/number/real/ball_special.c \
	src/number/real/ball_zeta.c src/number/real/domain.h src/number/real/exponential.c \
	src/number/real/functions.h src/number/real/known.c src/number/real/magnitude.c \
	src/number/real/magnitude.h src/number/real/questions.c src/number/real/quick.c \
	src/number/real/quick.h src/number/real/real.c src/number/real/real.h \
	src/number/real/recipe.c src/number/real/refine.c src/number/real/series.c \
	src/number/real/settle.c src/number/real/settle.h src/number/real/special.c \
	src/number/real/trigonometry.c \
	src/value/dict.c src/value/dict.h src/value/list.c src/value/list.h src/value/object.c \
	src/value/object.h src/value/range.c src/value/range.h src/value/string.c \
	src/value/string.h src/value/symbol.c src/value/symbol.h src/value/type.c \
	src/value/type.h src/value/value.c src/value/value.h \
	src/syntax/affix.c src/syntax/assignment.c src/syntax/class.c src/syntax/declaration.c \
	src/syntax/explain.c src/syntax/explain.h src/syntax/expression.c src/syntax/generator.c \
	src/syntax/grammar.h src/syntax/lex_number.c src/syntax/lex_string.c src/syntax/lexer.c \
	src/syntax/lexer.h src/syntax/lexicon.c src/syntax/lexicon.h src/syntax/operand.c \
	src/syntax/operation.h src/syntax/parser.c src/syntax/parser.h src/syntax/pitfalls.c \
	src/syntax/scope.c src/syntax/scope.h src/syntax/source.c src/syntax/source.h \
	src/syntax/statement.c src/syntax/text_literal.c src/syntax/tree.c src/syntax/tree.h \
	src/eval/access.c src/eval/assign.c src/eval/call.c src/eval/construct.c \
	src/eval/convert.c src/eval/evaluate.c src/eval/execute.c src/eval/machine.c \
	src/eval/machine.h src/eval/names.c src/eval/operator.c src/eval/place.c src/eval/place.h \
	src/eval/print.c src/eval/rules.h src/eval/sequence.c src/eval/sequence.h \
	src/eval/small.c src/eval/small.h \
	src/typing/access.c src/typing/expressions.c src/typing/relations.c \
	src/typing/statements.c src/typing/typing.h \
	src/builtin/bits.c src/builtin/bits_view.c src/builtin/builtin.h src/builtin/constants.c \
	src/builtin/integers.c src/builtin/library.c src/builtin/mathematics.c \
	src/builtin/rounding.c src/builtin/scripts.c src/builtin/sequences.c src/builtin/sort.c \
	src/builtin/sort.h src/builtin/text.c \
	src/dialect/cadence.c src/dialect/calx.c src/dialect/dialect.c src/dialect/dialect.h \
	src/dialect/ring.c src/dialect/s2.c src/dialect/zaid.c src/dialect/zing.c \
	src/api/calculator.c src/api/calculator.h src/api/fields.c src/api/messages.c \
	src/api/names.c src/api/program.c src/api/results.c src/api/run.c src/api/settings.c \
	src/api/statistics.c

libcommand_la_SOURCES = \
	src/cli/columns.c src/cli/columns.h src/cli/compare.c src/cli/compare.h \
	src/cli/configure.c src/cli/encoding.c src/cli/encoding.h src/cli/guards.c \
	src/cli/guards.h src/cli/input.c src/cli/input.h src/cli/layout.c src/cli/layout.h \
	src/cli/options.c src/cli/options.h src/cli/output.c src/cli/output.h src/cli/report.c \
	src/cli/report.h src/cli/status.h src/cli/table.c src/cli/table.h src/cli/usage.c \
	src/cli/prompt/commands.c src/cli/prompt/complete.c src/cli/prompt/display.c \
	src/cli/prompt/editor.c src/cli/prompt/help.c src/cli/prompt/history.c \
	src/cli/prompt/prompt.c src/cli/prompt/prompt.h src/cli/prompt/session.h \
	src/cli/prompt/supervisor.c src/cli/prompt/supervisor.h src/cli/prompt/watchdog.c

# ---- Tests ----

check_PROGRAMS = tests/words tests/widths tests/balls tests/large tests/library tests/measure
CHECK = tests/property/check.c tests/property/check.h
LDADD = libcore.la $(NUMBER_LIBS)
tests_words_SOURCES = tests/property/words.c $(CHECK)
tests_widths_SOURCES = tests/property/widths.c $(CHECK)
tests_balls_SOURCES = tests/property/balls.c $(CHECK)
tests_large_SOURCES = tests/property/large.c $(CHECK)
tests_library_SOURCES = tests/property/library.c $(CHECK)
tests_measure_SOURCES = tests/bench/measure.c
tests_measure_LDADD =

check-local: $(bin_PROGRAMS) $(check_PROGRAMS)
	@PYTHON='$(PYTHON)' $(SHELL) $(srcdir)/tests/run

installcheck-local:
	@CC='$(CC)' LIBDIR='$(libdir)' $(SHELL) $(srcdir)/tests/installed.sh '$(prefix)'

bench: $(bin_PROGRAMS) tests/measure
	@$(srcdir)/scripts/install-packages bc calc pari-gp mawk gawk python3
	@$(PYTHON) -B $(srcdir)/tests/bench/bench.py ./calx tests/measure $(BENCH_FLAGS)

.PHONY: bench

AC_PREREQ([2.69])
AC_INIT([calx], [1.1.0])
AC_CONFIG_SRCDIR([include/calx.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_PROG_LN_S
AM_PROG_AR
dnl A static archive could not hide the library's inner names.
LT_INIT([disable-static])

AC_CHECK_TYPE([__int128], [], [AC_MSG_ERROR([calx needs GCC or Clang on a 64-bit system])])

dnl CALX_REQUIRE(HEADER, LIBRARY, FUNCTION, DEBIAN-PACKAGE)
AC_DEFUN([CALX_REQUIRE], [
  AC_CHECK_HEADER([$1], [], [AC_MSG_ERROR([$1 is missing; on Debian it is in $4])], [#include <stdio.h>])
  AC_CHECK_LIB([$2], [$3], [:], [AC_MSG_ERROR([lib$2 is missing or too old; on Debian it is in $4])], [$5])
])
CALX_REQUIRE([gmp.h], [gmp], [__gmpz_roinit_n], [libgmp-dev])
CALX_REQUIRE([mpfr.h], [mpfr], [mpfr_rootn_ui], [libmpfr-dev], [-lgmp])
CALX_REQUIRE([readline/readline.h], [readline], [rl_callback_sigcleanup], [libreadline-dev])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([iconv_open], [iconv], [], [AC_CHECK_LIB([iconv], [libiconv_open])])

dnl CALX_TRY_BUILD(WHAT, FLAGS, LIBRARIES, IF-IT-WORKS)
AC_DEFUN([CALX_TRY_BUILD], [
  AC_MSG_CHECKING([for $1])
  saved_CFLAGS=$CFLAGS saved_LIBS=$LIBS
  CFLAGS="$CFLAGS $2" LIBS="$3 $LIBS"
  AC_RUN_IFELSE([AC_LANG_PROGRAM([[
      #include <iconv.h>
      #include <stdio.h>
      #include <mpfr.h>
      #include <readline/readline.h>]], [[
      mpfr_free_cache();
      return !rl_named_function("abort") || iconv_open("UTF-8", "WINDOWS-1252") == (iconv_t)-1;]])],
    [works=yes], [works=no], [works=no])
  CFLAGS=$saved_CFLAGS LIBS=$saved_LIBS
  AC_MSG_RESULT([$works])
  AS_IF([test $works = yes], [$4])
])

AC_ARG_WITH([flint],
  [AS_HELP_STRING([--without-flint], [do not build the module for proofs and higher mathematics])],
  [], [with_flint=check])

dnl CALX_TRY_FLINT(LIBRARIES)
AC_DEFUN([CALX_TRY_FLINT], [
  AS_IF([test "$with_flint" != no && test -z "$FLINT_LIBS"], [
    saved_CPPFLAGS=$CPPFLAGS saved_LIBS=$LIBS
    CPPFLAGS="$CPPFLAGS -I$srcdir/src" LIBS="$1 -lmpfr -lgmp -lm $LIBS"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include "flint/module/libraries.h"]], [[
        ca_ctx_t cx;
        ca_ctx_init(cx);
        arb_hypgeom_erfcinv(0, 0, 0);]])],
      [FLINT_LIBS="$1"])
    CPPFLAGS=$saved_CPPFLAGS LIBS=$saved_LIBS
  ])
])
AC_MSG_CHECKING([for FLINT, Arb and Calcium])
CALX_TRY_FLINT([-lflint])
CALX_TRY_FLINT([-lcalcium -lflint-arb -lantic -lflint])
CALX_TRY_FLINT([-lcalcium -larb -lantic -lflint])
AC_MSG_RESULT([${FLINT_LIBS:-no}])
AS_IF([test -n "$FLINT_LIBS" || test "$with_flint" = no], [],
  [test "$with_flint" = yes], [AC_MSG_ERROR([FLINT 3, or FLINT 2.9 with Arb, Antic and Calcium, is missing])],
  [AC_MSG_WARN([building without FLINT: calx will lack proofs and higher mathematics])])
AC_SUBST([FLINT_LIBS])
AM_CONDITIONAL([WITH_FLINT], [test -n "$FLINT_LIBS"])

AC_ARG_ENABLE([fast-start],
  [AS_HELP_STRING([--enable-fast-start],
    [link GMP, MPFR and readline into the command and optimise across files, as far as this system can])])
COMMAND_LIBS="-lreadline -lmpfr -lgmp"
AS_IF([test "$enable_fast_start" = yes], [
  archive() { $CC -print-file-name="lib$[]1.a"; }
  dnl One copy of GMP and MPFR must serve the process, so the command offers all of its own to FLINT.
  numbers="-Wl,--whole-archive,$(archive mpfr),$(archive gmp),--no-whole-archive"
  offer="-Wl,--export-dynamic,--exclude-libs,libreadline.a:libtinfo.a"
  CALX_TRY_BUILD([GMP, MPFR and readline as archives], [-no-pie $offer],
    [$(archive readline) $(archive tinfo) $numbers],
    [COMMAND_LIBS="$(archive readline) $(archive tinfo)" COMMAND_LDFLAGS="-Wc,-no-pie $offer $numbers"])
  AS_IF([$CC --version | grep -q 'Free Software Foundation'],
    [CALX_TRY_BUILD([link-time optimisation], [-flto=auto], [-lreadline -lmpfr -lgmp],
      [TUNING_CFLAGS="-flto=auto -ffat-lto-objects" UNTUNED_LDFLAGS="-Wc,-fno-lto"])])
])
AC_SUBST([COMMAND_LIBS])
AC_SUBST([COMMAND_LDFLAGS])
AC_SUBST([TUNING_CFLAGS])
AC_SUBST([UNTUNED_LDFLAGS])

dnl One manual page is written by the command itself.
AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([ERROR_CFLAGS], [-Werror])])

AC_ARG_VAR([PYTHON], [Python 3, for the tests and the benchmark only])
AC_MSG_CHECKING([for a Python with mpmath])
for candidate in python3 /usr/bin/python3; do
  test -z "$PYTHON" && $candidate -c 'import mpmath' 2>/dev/null && PYTHON=$candidate
done
AC_MSG_RESULT([${PYTHON:-none}])
: ${PYTHON:=python3}

AC_CONFIG_FILES([Makefile calx.pc])
AC_OUTPUT

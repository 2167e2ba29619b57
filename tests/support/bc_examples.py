"""What GNU bc 1.07.1 prints, and where calx differs.

    VARIABLES AND OPTIONS `input` `output` [message]

A newline is written ⏎. The input ends in one unless it ends in ∎. A line that starts with | continues the last.
"""
EXAMPLES = r"""
# Numbers and arithmetic
`1.50; 0.5; -0.5; 000.100; 1.; 0.000; scale(0.000); 1.0==1` `1.50⏎.5⏎-.5⏎.100⏎1⏎0⏎3⏎1⏎`
`1.50+1; scale=1; x=1.234-1; x` `2.50⏎.234⏎`
`1.25*1.25; scale=3; 1.25*1.25; scale=9; 1.25*1.25` `1.56⏎1.562⏎1.5625⏎`
`-7/2; 7.9/1; scale=2; 2/3; 6/2` `-3⏎7⏎.66⏎3.00⏎`
`-7%3; 7.5%2; 7%2.5; scale=2; 7%3` `-1⏎1.5⏎2.0⏎.01⏎`
-l `7%3` `.00000000000000000001⏎`
`1.5^3; scale=9; 1.5^3; 2^-2; 0^0` `3.3⏎3.375⏎.250000000⏎1⏎`
`2^1.9` `2⏎` message
`sqrt(2); sqrt(2.00); scale=4; sqrt(16); sqrt(1.000)` `1⏎1.41⏎4.0000⏎1⏎`
`length(0); length(0.000); length(.001); length(007); length(-12.50); scale(1.10)` `1⏎3⏎3⏎1⏎4⏎2⏎`
`(scale=2.9); scale; scale=-1; scale` `2.9⏎2⏎0⏎` message
# Input base
`A; Z; 0A; 1A; ZZZ; A.5; 1E3; 1.5E-05` `10⏎35⏎10⏎19⏎999⏎9.5⏎193⏎-3.41⏎` message
`ibase=2; 9; 12; 19; 9.0; .9` `9⏎3⏎3⏎9.0⏎.5⏎`
`1e3` `` message
`ibase=16; scale=5; 1F.8; .1; .F; .FF` `31.5⏎0⏎.9⏎.99⏎`
`ibase=16; obase=10; FF; ibase=10; ibase=A; obase=A; 10` `FF⏎10⏎`
`for (i=2;i<5;i++) { ibase=i; 11; ibase=A }` `3⏎4⏎5⏎`
`define f() { return 10 }⏎f(); ibase=16; f()` `10⏎16⏎`
`define f() { ibase=16; return 10 }⏎f(); 10` `10⏎16⏎`
# Output
`obase=16; -255; 255.5; .1; .10; 1.00; obase=2; .5` `-FF⏎FF.8⏎.1⏎.19⏎1.00⏎.1000⏎`
`obase=17; 16; -18; 0; .50; obase=1000; 1234567.891` ` 16⏎- 01 01⏎0⏎.08 08⏎ 001 234 567.891⏎`
`10^67; 10^68` `10000000000000000000000000000000000000000000000000000000000000000000⏎1000000000000000000000000
    |0000000000000000000000000000000000000000000\⏎0⏎`
BC_LINE_LENGTH=10 `print "abc"; 2^32; "abcdefghijkl"` `abc42949\⏎67296⏎abcdefgh\⏎ijkl`
BC_LINE_LENGTH=10 -s `"abcdefghijkl"; 123456789` `abcdefghijkl12345678\⏎9⏎`
BC_LINE_LENGTH=3 `123` `1\⏎2\⏎3⏎`
BC_LINE_LENGTH=6x `1234567` `1234\⏎567⏎`
`x=5; (x=6); x++; x+=1; -x=3; x` `6⏎6⏎3⏎`
`define f() { 5; return }⏎f()` `5⏎0⏎`
`last; 5; .+1; print 3,"\n"; last; .=2; last` `0⏎5⏎6⏎3⏎3⏎2⏎`
`"a\nb"` `a\nb`
`print "a\qb\\c\zd\n", 1, 2, "x\"` `a"b\cd⏎12x`
# Syntax
`12\⏎34 /* c */ + 1 # d` `1235⏎`
`$5⏎6` `6⏎` message
`history; random()` `-1⏎1804289383⏎`
`a=3<5; a` `1⏎3⏎`
`-2^2; 2^3^2; !0+1; !1<2; 3>2>1; 2*!0+1` `4⏎512⏎0⏎0⏎0⏎0⏎`
`2*y=3+4; y` `14⏎7⏎`
`+1⏎1--1⏎1- -1` `2⏎` message
`0&&x++; 1||x++; x; 2&&3; scale(0.00&&1)` `0⏎1⏎0⏎1⏎2⏎`
`a[i++]+=5; i; a[i++]=i; a[1]` `1⏎2⏎`
`if (0) 1 else 2; if (1)⏎3` `2⏎3⏎`
`if (0) 1⏎else 2` `` message
`1 +⏎2` `2⏎` message
`while(i<3){ i+=1; if(i==2) continue; i }` `1⏎3⏎`
# Variables and functions
`null; a=1; a[0]=2⏎define a() { return 3 }⏎a; a[0]; a(); a[9]` `0⏎1⏎2⏎3⏎0⏎`
`a[1.9]=4; a[1]⏎a[.5]` `4⏎` message
`define g() { return x }⏎define f(x) { auto a[]; y=5; return g() }⏎x=1; f(2); g(); y` `2⏎1⏎5⏎`
`define f(a[]) { a[0]=1 }⏎define g(*a[]) { a[0]=2 }⏎b[0]=7; z=f(b[]); b[0]; z=g(b[]); b[0]` `7⏎2⏎`
`define f(x) { return (x)+2 } f(1)⏎f()` `3⏎` message
`define void v() { print "hi\n" }⏎v()⏎x=v()` `hi⏎` message
`define f() { v(); return 7 }⏎define void v() { print "hi\n" }⏎f()` `hi⏎0⏎7⏎`
r.bc `-1.50∎` `-3.00⏎`
r2.bc `1+2` `1⏎2⏎`
r2.bc `@ ff` `0⏎99⏎`
# Order of execution, errors and status
`1; 1 +* 2; 3⏎4` `4⏎` message
`1; 1/0; 3⏎4` `1⏎4⏎` message
`{ 1⏎1/0⏎3 }⏎4` `1⏎4⏎` message
`1; halt; 2` `1⏎`
`1⏎2; quit` `1⏎`
`if (0) halt⏎1⏎if (0) quit⏎2` `1⏎`
bad.bc `5 >` `1⏎3⏎` message
`1%0⏎0^-1⏎sqrt(-1)⏎f(1)` `` message
# Command line
a.bc --math `x; scale` `7⏎20⏎`
BC_ENV_ARGS='-l a.bc' `scale; x` `20⏎7⏎`
-i -q `1+1` `1+1⏎2⏎`
-s `ab=1⏎2` `2⏎` message
-w `1<2` `1⏎` message
# The math library
-l `e(0); 4*a(1); scale=5; l(0); j(1.9,1)` `1.00000000000000000000⏎3.14159265358979323844⏎-99999.00000⏎.44005⏎
    |`
# Where calx differs on purpose
`x=(-.1)^3; x; x==0; x<0; !x; x+0` `0⏎1⏎0⏎1⏎0⏎`
`1^2147483650; (-1)^(10^30+1); .1^(10^30); 7^-(10^30)` `1⏎-1⏎0⏎0⏎`
`1+1∎` `2⏎`
nonl.bc `4` `2⏎4⏎`
`define f(a[],b[]) { return a[0]*10+b[0] }⏎a[0]=1; b[0]=2; f(b[],a[])` `21⏎`
r.bc `∎` `` message
`x=read(); x*2⏎21⏎5` `42⏎5⏎`
-l `s(2*a(1)); c(4*a(1)); scale=4; c(1)` `.99999999999999999999⏎-.99999999999999999999⏎.5403⏎`
-l `scale=2; c(0); c(2); c(10^-2); scale=900; x=10^-900; scale=5; c(x); e(-x)` `1.00⏎-.41⏎.99⏎.99999⏎.99999⏎`
# Limits
`define f(n) { if (n == 0) return 0; return n + f(n - 1) }⏎f(200000); n` `20000100000⏎0⏎`
`define f(n) { return f(n + 1) }⏎n = 7; f(0)⏎n` `7⏎` message
`scale=2000000000; 0/1; scale; 1/3⏎sqrt(2)⏎2^-1⏎5` `0⏎2000000000⏎5⏎` message
-l `scale=2000000000; l(0)⏎e(1)⏎s(1)⏎scale=0; e(10^30)⏎j(10^6, 10^6)⏎j(10^30, 1); e(-(10^30))` `0⏎0⏎` message
`2^(10^12)⏎a[16777215]=4; a[16777215]; a[16777216]` `4⏎` message
"""

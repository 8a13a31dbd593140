%uview show, (counting);
%type Maybe = int?;
x=Num(_) -> [show: "(" x ")"];
Var(kc_printer) -> [show: "v"];
Add(a, b) -> [show: %uviewvar counting c; %uviewvar counting c; ${ %uviewvar counting d; $} a:d];
Zero() -> [show: %uviewvar show s(1);];
Call(args) -> <: Call(args->rewrite(base_rview))>;

%option no-csgio
%{ KC_TYPES_HEADER
#include <string>
%}
%base Expr : Located;
%ctor Expr { }
%dtor Expr { }
int twice(int n) { return 2 * n; }
int thrice(int n) { return 3 * n; }
Zero() -> [: "0" { /* if (x) { /* to do */ } */ }];
Zero() -> [: "zero"];

%pattern One() = Num(1);
%pattern Of(n) = n=One();
Of(Num(2)) -> <: Zero()>;

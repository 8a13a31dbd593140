// A field of every kind.
%namespace Fields;
%type Day = System.DayOfWeek;
%type Id = System.Guid;

Item:
    Nothing()
  | Whole(small: int, large: long, huge: bigint)
  | Fraction(binary: double, exact: decimal)
  | Words(text: string, folded: nocasestring, letter: char, flag: bool)
  | Custom(day: Day, id: Id)
  | Maybe(item: Item?, number: int?, text: string?, day: Day?)
  | Many(items: Item*, numbers: double*, texts: string*)
  | Listed(items: Items, numbers: Ints)
  ;

Items: list Item;
Ints: list integer;

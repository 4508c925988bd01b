//! Snapshots of parse trees. `UPDATE_EXPECT=1` rewrites them.

use std::fmt::Write;

use expect_test::{Expect, expect};
use syntax::{ParseOptions, SyntaxElement, SyntaxKind, SyntaxNode, parse};

/// Compares the tree, and then each error with its line and the text that it covers.
#[track_caller]
fn check(text: &str, expected: Expect) {
    let parse = parse(text, ParseOptions::default());
    assert_eq!(parse.syntax().to_string(), text);
    let mut printed = String::new();
    parse.syntax().children().for_each(|node| print(&node, 0, &mut printed));
    for error in parse.errors() {
        let line = 1 + text[..error.range.start().into()].matches('\n').count();
        let (kind, covered) = (error.kind, &text[error.range]);
        writeln!(printed, "{kind:?} error in line {line} at {covered:?}: {}", error.message)
            .unwrap();
    }
    expected.assert_eq(&printed);
}

/// Leaves trivia out. A node that holds a single token, at any depth, takes one line.
fn print(node: &SyntaxNode, depth: usize, printed: &mut String) {
    let indent = "  ".repeat(depth);
    let tokens = node.descendants_with_tokens().filter_map(SyntaxElement::into_token);
    let words: Vec<_> =
        tokens.filter(|token| !token.kind().is_trivia()).map(|token| token.to_string()).collect();
    let is_flat = node.children().next().is_none();
    if words.len() == 1 || is_flat {
        return writeln!(printed, "{indent}{:?} {:?}", node.kind(), words.join(" ")).unwrap();
    }
    writeln!(printed, "{indent}{:?}", node.kind()).unwrap();
    for child in node.children_with_tokens() {
        match child {
            SyntaxElement::Node(inner) => print(&inner, depth + 1, printed),
            SyntaxElement::Token(token) if token.kind().is_trivia() => {}
            SyntaxElement::Token(token) => {
                writeln!(printed, "{indent}  {:?}", token.text()).unwrap()
            }
        }
    }
}

/// As [`check`], with a declaration after the broken text. It must parse as if it stood alone.
#[track_caller]
fn check_recovery(broken: &str, expected: Expect) {
    let text = format!("{broken}\nok = 1\n");
    let parse = parse(&text, ParseOptions::default());
    let last = parse.syntax().last_child().unwrap();
    assert_eq!((last.kind(), &*last.to_string()), (SyntaxKind::FunctionClause, "ok = 1"));
    assert!(!parse.errors().is_empty());
    assert_eq!(parse.errors_in(last.text_range()), []);
    check(&text, expected);
}

mod declarations {
    use super::*;

    #[test]
    fn header_and_imports() {
        check(
            "module M (T (..), f) where\nimport qualified Data.Map as Map hiding (map)",
            expect![[r#"
                ModuleHeader
                  "module"
                  ModuleName "M"
                  EntityList
                    "("
                    Entity
                      Name "T"
                      MemberList "( .. )"
                    ","
                    Entity "f"
                    ")"
                  "where"
                Import
                  "import"
                  "qualified"
                  ModuleName "Data.Map"
                  ImportAlias
                    "as"
                    ModuleName "Map"
                  "hiding"
                  EntityList
                    "("
                    Entity "map"
                    ")"
            "#]],
        );
    }

    #[test]
    fn signature_and_guarded_equation() {
        check(
            "f :: Ord a => [a] -> a\nf (x : _) | x > x = x",
            expect![[r#"
            Signature
              Name "f"
              "::"
              QualifiedType
                Context
                  ApplicationType
                    NamedType "Ord"
                    NamedType "a"
                  "=>"
                FunctionType
                  ListType
                    "["
                    NamedType "a"
                    "]"
                  "->"
                  NamedType "a"
            FunctionClause
              Name "f"
              ParenthesizedPattern
                "("
                InfixPattern
                  VariablePattern "x"
                  Name ":"
                  WildcardPattern "_"
                ")"
              Body
                Branch
                  "|"
                  ExpressionStatement
                    OperatorChain
                      NameExpression "x"
                      Name ">"
                      NameExpression "x"
                  "="
                  NameExpression "x"
        "#]],
        );
    }

    #[test]
    fn data_with_a_record_and_deriving() {
        check(
            "data T a = A !a | B { size :: Int } deriving Eq",
            expect![[r#"
            DataDeclaration
              "data"
              DeclarationHead
                Name "T"
                TypeBinder "a"
              "="
              PlainConstructor
                Name "A"
                StrictType
                  "!"
                  NamedType "a"
              "|"
              PlainConstructor
                Name "B"
                RecordFields
                  "{"
                  FieldDeclaration
                    Name "size"
                    "::"
                    NamedType "Int"
                  "}"
              Deriving
                "deriving"
                NamedType "Eq"
        "#]],
        );
    }

    #[test]
    fn gadt() {
        check(
            "data E a where\n  Lit :: Int -> E Int",
            expect![[r#"
            DataDeclaration
              "data"
              DeclarationHead
                Name "E"
                TypeBinder "a"
              "where"
              GadtConstructor
                Name "Lit"
                "::"
                FunctionType
                  NamedType "Int"
                  "->"
                  ApplicationType
                    NamedType "E"
                    NamedType "Int"
        "#]],
        );
    }

    #[test]
    fn class_and_instance() {
        check(
            "class Eq a => C a where\n  m :: a\ninstance C Int where\n  m = 0",
            expect![[r#"
            ClassDeclaration
              "class"
              Context
                ApplicationType
                  NamedType "Eq"
                  NamedType "a"
                "=>"
              DeclarationHead
                Name "C"
                TypeBinder "a"
              "where"
              Declarations
                Signature
                  Name "m"
                  "::"
                  NamedType "a"
            InstanceDeclaration
              "instance"
              ApplicationType
                NamedType "C"
                NamedType "Int"
              "where"
              Declarations
                FunctionClause
                  Name "m"
                  Body
                    Branch
                      "="
                      Literal "0"
        "#]],
        );
    }

    #[test]
    fn infix_definition_and_pattern_binding() {
        check(
            "infixl 6 <+>\nx <+> _ = x\n(a, b) = p",
            expect![[r#"
            FixityDeclaration
              "infixl"
              Literal "6"
              Name "<+>"
            FunctionClause
              VariablePattern "x"
              Name "<+>"
              WildcardPattern "_"
              Body
                Branch
                  "="
                  NameExpression "x"
            PatternBinding
              TuplePattern
                "("
                VariablePattern "a"
                ","
                VariablePattern "b"
                ")"
              Body
                Branch
                  "="
                  NameExpression "p"
        "#]],
        );
    }
}

mod expressions {
    use super::*;

    #[test]
    fn operators_stay_in_a_flat_chain() {
        check(
            "x = - a + f b * c `div` d",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  OperatorChain
                    Negation
                      "-"
                      NameExpression "a"
                    Name "+"
                    Application
                      NameExpression "f"
                      NameExpression "b"
                    Name "*"
                    NameExpression "c"
                    Name "` div `"
                    NameExpression "d"
        "#]],
        );
    }

    #[test]
    fn sections_and_tuples() {
        check(
            "x = ((+ 1), (1 +), (- 1), (, 2))",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  TupleExpression
                    "("
                    RightSection
                      "("
                      Name "+"
                      Literal "1"
                      ")"
                    ","
                    LeftSection
                      "("
                      Literal "1"
                      Name "+"
                      ")"
                    ","
                    ParenthesizedExpression
                      "("
                      Negation
                        "-"
                        Literal "1"
                      ")"
                    ","
                    TupleExpression
                      "("
                      ","
                      Literal "2"
                      ")"
                    ")"
        "#]],
        );
    }

    #[test]
    fn lambda_and_conditional() {
        check(
            "x = \\y -> if y then 1 else 2 :: Int",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  Lambda
                    "\\"
                    VariablePattern "y"
                    "->"
                    IfExpression
                      "if"
                      NameExpression "y"
                      "then"
                      Literal "1"
                      "else"
                      TypedExpression
                        Literal "2"
                        "::"
                        NamedType "Int"
        "#]],
        );
    }

    #[test]
    fn comprehension_and_range() {
        check(
            "x = [y | y <- [1, 3 .. n], odd y]",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  Comprehension
                    "["
                    NameExpression "y"
                    "|"
                    BindStatement
                      VariablePattern "y"
                      "<-"
                      Enumeration
                        "["
                        Literal "1"
                        ","
                        Literal "3"
                        ".."
                        EnumerationEnd "n"
                        "]"
                    ","
                    ExpressionStatement
                      Application
                        NameExpression "odd"
                        NameExpression "y"
                    "]"
        "#]],
        );
    }

    #[test]
    fn record_update_binds_tighter_than_application() {
        check(
            "x = f r { a = 1 } @Int",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  Application
                    NameExpression "f"
                    RecordExpression
                      NameExpression "r"
                      "{"
                      FieldBinding
                        Name "a"
                        "="
                        Literal "1"
                      "}"
                    TypeArgument
                      "@"
                      NamedType "Int"
        "#]],
        );
    }
}

mod layout {
    use super::*;

    #[test]
    fn where_closes_an_inner_block() {
        check(
            "f x = case x of\n    A -> y\n    B -> 2\n  where y = 1",
            expect![[r#"
            FunctionClause
              Name "f"
              VariablePattern "x"
              Body
                Branch
                  "="
                  CaseExpression
                    "case"
                    NameExpression "x"
                    "of"
                    Alternative
                      ConstructorPattern "A"
                      Body
                        Branch
                          "->"
                          NameExpression "y"
                    Alternative
                      ConstructorPattern "B"
                      Body
                        Branch
                          "->"
                          Literal "2"
                "where"
                Declarations
                  FunctionClause
                    Name "y"
                    Body
                      Branch
                        "="
                        Literal "1"
        "#]],
        );
    }

    #[test]
    fn a_token_that_no_item_can_use_closes_a_block() {
        check(
            "x = (let a = 1 in a, case b of c -> c)",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  TupleExpression
                    "("
                    LetExpression
                      "let"
                      Declarations
                        FunctionClause
                          Name "a"
                          Body
                            Branch
                              "="
                              Literal "1"
                      "in"
                      NameExpression "a"
                    ","
                    CaseExpression
                      "case"
                      NameExpression "b"
                      "of"
                      Alternative
                        VariablePattern "c"
                        Body
                          Branch
                            "->"
                            NameExpression "c"
                    ")"
        "#]],
        );
    }

    #[test]
    fn braces_override_indentation() {
        check(
            "x = do {\na <- m;\n    n }",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  DoExpression
                    "do"
                    "{"
                    BindStatement
                      VariablePattern "a"
                      "<-"
                      NameExpression "m"
                    ";"
                    ExpressionStatement "n"
                    "}"
        "#]],
        );
    }

    #[test]
    fn then_and_else_may_align_with_if_in_do() {
        check(
            "x = do\n  if a\n  then b\n  else c\n  d",
            expect![[r#"
            FunctionClause
              Name "x"
              Body
                Branch
                  "="
                  DoExpression
                    "do"
                    ExpressionStatement
                      IfExpression
                        "if"
                        NameExpression "a"
                        "then"
                        NameExpression "b"
                        "else"
                        NameExpression "c"
                    ExpressionStatement "d"
        "#]],
        );
    }
}

mod annotations {
    use super::*;

    #[test]
    fn dependent_signature_with_a_metric() {
        check(
            "{-@ f :: n:Nat -> {v:Int | v < n} / [n] @-}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                FunctionType
                  BinderType
                    Name "n"
                    ":"
                    NamedType "Nat"
                  "->"
                  RefinedType
                    "{"
                    Name "v"
                    ":"
                    RefinedBase "Int"
                    "|"
                    OperatorChain
                      NameExpression "v"
                      Name "<"
                      NameExpression "n"
                    "}"
                "/"
                Metrics
                  "["
                  NameExpression "n"
                  "]"
              "@-}"
        "#]],
        );
    }

    #[test]
    fn measure_with_equations() {
        check(
            "{-@ measure size :: [a] -> Int\n      size [] = 0 @-}",
            expect![[r#"
            Annotation
              "{-@"
              Measure
                "measure"
                Name "size"
                "::"
                FunctionType
                  ListType
                    "["
                    NamedType "a"
                    "]"
                  "->"
                  NamedType "Int"
                MeasureEquation
                  Name "size"
                  ListPattern "[ ]"
                  "="
                  Literal "0"
              "@-}"
        "#]],
        );
    }

    #[test]
    fn abstract_refinement() {
        check(
            "{-@ f :: forall <p :: Int -> Bool>. Int<p> @-}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                ForallType
                  Forall
                    "forall"
                    AbstractParameters
                      "<"
                      AbstractParameter
                        Name "p"
                        "::"
                        FunctionType
                          NamedType "Int"
                          "->"
                          NamedType "Bool"
                      ">"
                    "."
                  AbstractedType
                    NamedType "Int"
                    "<"
                    AbstractVariableArgument "p"
                    ">"
              "@-}"
        "#]],
        );
    }

    #[test]
    fn several_items_in_one_annotation() {
        check(
            "{-@ reflect f\n    type Pos = {v:Int | 0 < v} @-}",
            expect![[r#"
            Annotation
              "{-@"
              Directive
                "reflect"
                Name "f"
              TypeSynonym
                "type"
                DeclarationHead "Pos"
                "="
                RefinedType
                  "{"
                  Name "v"
                  ":"
                  RefinedBase "Int"
                  "|"
                  OperatorChain
                    Literal "0"
                    Name "<"
                    NameExpression "v"
                  "}"
              "@-}"
        "#]],
        );
    }

    #[test]
    fn local_annotation_stays_in_its_block() {
        check(
            "f = y\n  where\n    {-@ y :: Nat @-}\n    y = 1",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  NameExpression "y"
                "where"
                Declarations
                  Annotation
                    "{-@"
                    RefinedSignature
                      Name "y"
                      "::"
                      NamedType "Nat"
                    "@-}"
                  FunctionClause
                    Name "y"
                    Body
                      Branch
                        "="
                        Literal "1"
        "#]],
        );
    }
}

mod recovery {
    use super::*;

    #[test]
    fn missing_right_side() {
        check_recovery(
            "f x =",
            expect![[r#"
            FunctionClause
              Name "f"
              VariablePattern "x"
              Body "="
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "=": expected an expression after this
        "#]],
        );
    }

    #[test]
    fn missing_operand() {
        check_recovery(
            "f = 1 +",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  OperatorChain
                    Literal "1"
                    Name "+"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "+": expected an expression after this
        "#]],
        );
    }

    #[test]
    fn unclosed_parenthesis() {
        check_recovery(
            "f = (1, 2",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  TupleExpression
                    "("
                    Literal "1"
                    ","
                    Literal "2"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "2": expected `)` after this
        "#]],
        );
    }

    #[test]
    fn stray_bracket() {
        check_recovery(
            "f = 1 ] 2",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  Literal "1"
              Error "] 2"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "]": did not expect `]` here
        "#]],
        );
    }

    #[test]
    fn missing_else() {
        check_recovery(
            "f = if a then b",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  IfExpression
                    "if"
                    NameExpression "a"
                    "then"
                    NameExpression "b"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "b": expected `else` after this
        "#]],
        );
    }

    #[test]
    fn case_without_of() {
        check_recovery(
            "f = case x",
            expect![[r#"
            FunctionClause
              Name "f"
              Body
                Branch
                  "="
                  CaseExpression
                    "case"
                    NameExpression "x"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "x": expected `of` after this
        "#]],
        );
    }

    #[test]
    fn unclosed_string() {
        check_recovery(
            "f = \"abc",
            expect![[r#"
            FunctionClause
              Name "f"
              Body "="
              Error "\"abc"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "\"abc": this string is not closed
        "#]],
        );
    }

    #[test]
    fn unfinished_type() {
        check_recovery(
            "f :: Int ->",
            expect![[r#"
            Signature
              Name "f"
              "::"
              FunctionType
                NamedType "Int"
                "->"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "->": expected a type after this
        "#]],
        );
    }

    /// Layout is off between braces, so the next line is read as more of the field.
    #[test]
    fn unclosed_record() {
        check(
            "data T = T { a :: Int\nlost = 1\nok = 1\n",
            expect![[r#"
            DataDeclaration
              "data"
              DeclarationHead "T"
              "="
              PlainConstructor
                Name "T"
                RecordFields
                  "{"
                  FieldDeclaration
                    Name "a"
                    "::"
                    ApplicationType
                      NamedType "Int"
                      NamedType "lost"
              Error "= 1"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 2 at "=": expected `}`, but found `=`
        "#]],
        );
    }

    #[test]
    fn import_without_a_module() {
        check_recovery(
            "import qualified",
            expect![[r#"
            Import "import qualified"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 1 at "qualified": expected a module name after this
        "#]],
        );
    }

    #[test]
    fn broken_method_spares_the_next() {
        check_recovery(
            "instance C T where\n  a = )\n  b = 1",
            expect![[r#"
            InstanceDeclaration
              "instance"
              ApplicationType
                NamedType "C"
                NamedType "T"
              "where"
              Declarations
                FunctionClause
                  Name "a"
                  Body "="
                  Error ")"
                FunctionClause
                  Name "b"
                  Body
                    Branch
                      "="
                      Literal "1"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Code error in line 2 at ")": expected an expression, but found `)`
        "#]],
        );
    }

    #[test]
    fn broken_refinement() {
        check_recovery(
            "{-@ f :: {v:Int | v > } @-}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                RefinedType
                  "{"
                  Name "v"
                  ":"
                  RefinedBase "Int"
                  "|"
                  OperatorChain
                    NameExpression "v"
                    Name ">"
                Error "}"
              "@-}"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Annotation error in line 1 at "}": expected an expression, but found `}`
        "#]],
        );
    }

    #[test]
    fn broken_annotation_item_spares_the_next() {
        check_recovery(
            "{-@ f :: Int -> of Int\n    g :: Nat @-}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                FunctionType
                  NamedType "Int"
                  "->"
                Error "of Int"
              RefinedSignature
                Name "g"
                "::"
                NamedType "Nat"
              "@-}"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Annotation error in line 1 at "of": expected a type, but found `of`
        "#]],
        );
    }

    #[test]
    fn stray_bracket_spoils_the_rest_of_its_annotation() {
        check_recovery(
            "{-@ f :: Int -> )\n    g :: Nat @-}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                FunctionType
                  NamedType "Int"
                  "->"
                Error ") g :: Nat"
              "@-}"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Annotation error in line 1 at ")": expected a type, but found `)`
        "#]],
        );
    }

    #[test]
    fn annotation_closed_as_a_comment() {
        check_recovery(
            "{-@ f :: Nat -}",
            expect![[r#"
            Annotation
              "{-@"
              RefinedSignature
                Name "f"
                "::"
                NamedType "Nat"
              "-}"
            FunctionClause
              Name "ok"
              Body
                Branch
                  "="
                  Literal "1"
            Annotation error in line 1 at "{-@": this annotation has no closing `@-}`
        "#]],
        );
    }
}

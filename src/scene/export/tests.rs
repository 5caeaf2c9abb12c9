//! `scripts/check-exports` runs these files through the programs that they are for.

use super::*;
use crate::problem::{file, link};

fn export(fragment: &str, target: Target) -> Result<String, String> {
    written(Order { fields: link::read(fragment).fields, target })
}

fn result(fields: &Fields) -> serde_json::Value {
    serde_json::from_str(&crate::engine::answer(fields, &Budget::standard()).to_json()).unwrap()
}

#[test]
fn vectors_have_a_header_or_a_size() {
    assert_eq!(export("task=graver&A=1,2", Target::Csv).unwrap(), "x1,x2\n2,-1\n");
    assert_eq!(export("task=graver&A=1,0;0,1", Target::FourTiTwo).unwrap(), "0 2\n");
    assert_eq!(export("task=fan&A=1,2,3", Target::Matrix).unwrap(), "1 3\n1 2 3\n");
    let model = "model=max tea + 2 buns; tea + buns <= 3";
    assert_eq!(export(model, Target::Csv).unwrap(), "buns,tea\n3,0\n");
}

#[test]
fn an_lp_file_reads_back_with_the_same_answer() {
    for fragment in [
        "A=1,3;7,1;0,0&b=22,35,0&rel=<=,<=,>=&c=7,10&sense=max",
        "A=1,1,1,1,1,1,1&b=-3&c=3,2,-1,4,5,6,7&l=-inf,-inf,-inf,1,0,0,0&u=9,inf,-2,4,1,inf,inf",
        "A=2,2&b=3",
        "model=max 2 end + e1 + größe; end + e1 + größe <= 3; end <= 1",
    ] {
        let lp = export(fragment, Target::Lp).unwrap();
        let [ours, back] = [link::read(fragment), file::read(lp.as_bytes()).unwrap()]
            .map(|opened| result(&opened.fields));
        assert_eq!((&ours["status"], &ours["value"]), (&back["status"], &back["value"]), "{lp}");
        assert_ne!(ours["status"], "error");
    }
    let lp = export("model=min x/2 + y/3 + 7; x + y >= 1", Target::Lp).unwrap();
    assert!(lp.contains("divided by 6, plus 7") && lp.contains("obj: 3 x + 2 y"), "{lp}");
}

#[test]
fn the_order_and_the_field_carry_over_and_no_name_is_a_command() {
    let problem =
        "task=groebner&vars=quit,v1,I&polys=quit^2 - v1*I&field=7&order=grlex&weights=1,2,3";
    for (system, ring) in [
        (System::Singular, "ring R = 7, (v2, v1, v3), (a(1, 2, 3), Dp);"),
        (System::Macaulay2, "(ZZ/7)[v2, v1, v3, MonomialOrder => {Weights => {1, 2, 3}, Weights"),
        (System::Sage, "R.<v2, v1, v3> = PolynomialRing(GF(7), 3,"),
        (System::SymPy, "symbols('v2, v1, v3', seq=True)\nK = GF(7)\nRows = [[1, 2, 3]]"),
    ] {
        let script = export(problem, Target::Script(system)).unwrap();
        assert!(script.contains(ring) && script.contains("v2 stands for quit."), "{script}");
    }
    let script = export("task=groebner&polys=-3/4x^2 + 1/2", Target::Script(System::SymPy));
    assert!(script.unwrap().contains("[Integer(-3)/4*x**2 + Integer(1)/2]"));
}

#[test]
fn a_file_that_cannot_be_made_says_why() {
    let script = Target::Script(System::Singular);
    for (fragment, target, reason) in [
        ("A=1,1&b=3&objective=x1^2", Target::Lp, "not linear"),
        ("A=1,1&b=3&objective=x1^2", script, "not linear"),
        ("A=1,-1&b=3&c=-1,0", script, "ray"),
        ("A=2&b=3", Target::Csv, "infeasible"),
        ("A=1,1&b=10^12", script, "too large"),
        ("task=groebner&polys=x+y&weights=1,10^12", script, "too large"),
        ("task=groebner&polys=x+", script, "polys:"),
    ] {
        assert!(export(fragment, target).unwrap_err().contains(reason), "{fragment}");
    }
}

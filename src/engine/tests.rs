use super::*;

#[test]
fn a_run_that_would_pass_the_memory_budget_stops_with_a_limit() {
    let dense = "(x + 2y - 3z + 5)^4 - 7x, (3x - y + z - 1)^4 - 11y, (x + y + 4z)^3 - z + 2";
    let problems: [&[_]; 7] = [
        &[("task", "graver"), ("A", "1, 300, 301")],
        &[("task", "toric"), ("A", "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16")],
        &[("task", "markov"), ("A", "11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26")],
        &[("task", "groebner"), ("polys", dense), ("order", "grevlex")],
        &[("task", "groebner"), ("polys", dense), ("order", "grevlex"), ("field", "32003")],
        &[("task", "groebner"), ("polys", dense), ("order", "lex"), ("field", "32003")],
        &[("task", "system"), ("polys", dense), ("field", "32003")],
    ];
    for problem in problems {
        let fields = problem.iter().copied().collect();
        let stopped = answer(&fields, &Budget::standard().with_room(10_000));
        assert_eq!(stopped.status(), "limit", "{problem:?}");
        assert!(stopped.to_json().contains("MB of memory"), "{stopped:?}");
        assert_eq!(answer(&fields, &Budget::standard()).status(), "ok", "{problem:?}");
    }
}

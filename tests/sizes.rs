//! Graver bases as they grow: those of (1 2 … n) in Example 2.15 of Thomas and Weismantel, and the limit.
#![cfg(not(target_arch = "wasm32"))]

fn count(n: usize, bound: &str) -> serde_json::Value {
    let row = (1..=n).map(|k| k.to_string()).collect::<Vec<_>>().join(",");
    let json = fiberwalk::run([("task", "graver"), ("A", &row), ("u", bound)]).to_json();
    serde_json::from_str::<serde_json::Value>(&json).unwrap()["count"].take()
}

#[test]
fn the_sizes_are_those_of_the_paper() {
    let all = [1, 5, 15, 47, 102, 276, 578, 1261, 2465];
    let square_free = [0, 1, 3, 7, 17, 33, 66, 124, 231];
    for (n, (all, square_free)) in (2..).zip(all.into_iter().zip(square_free)) {
        assert_eq!((count(n, "inf"), count(n, "1")), (all.into(), square_free.into()), "n = {n}");
    }
}

#[test]
fn a_matrix_too_wide_for_its_kernel_is_refused_at_once() {
    let outcome = fiberwalk::run([("task", "graver"), ("A", &["1"; 100_000].join(","))]);
    assert!(outcome.status() == "error" && outcome.to_string().contains("1000 columns"));
}

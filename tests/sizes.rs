//! The table of Example 2.15 in Thomas and Weismantel: Graver bases of (1 2 … n).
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

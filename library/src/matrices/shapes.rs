//! The checks that matrices have the shapes for a task. A shape is a height and a width.
//!
//! Needs: no other module.

#[track_caller]
pub(super) fn area(height: usize, width: usize) -> usize {
    height.checked_mul(width).expect("the matrix is too large")
}

/// That of all the rows, or 0 if there are none.
#[track_caller]
pub(super) fn width_of<T>(rows: &[impl AsRef<[T]>]) -> usize {
    let width = rows.first().map_or(0, |row| row.as_ref().len());
    for (i, row) in rows.iter().enumerate() {
        let length = row.as_ref().len();
        assert!(length == width, "row {} has length {}, but row 0 has {}", i, length, width);
    }
    width
}

#[track_caller]
pub(super) fn check_square((height, width): (usize, usize)) {
    assert!(height == width, "the matrix must be square, but is {} by {}", height, width);
}

#[track_caller]
pub(super) fn check_same_shape(a: (usize, usize), b: (usize, usize)) {
    assert!(a == b, "a is {} by {}, but b is {} by {}", a.0, a.1, b.0, b.1);
}

#[track_caller]
pub(super) fn check_factors((_, columns): (usize, usize), (rows, _): (usize, usize)) {
    assert!(columns == rows, "a has {} columns, but b has {} rows", columns, rows);
}

/// The vector has an entry for each of the matrix's `lines`, its rows or its columns.
#[track_caller]
pub(super) fn check_vector<T>(count: usize, lines: &str, vector: &[T]) {
    assert!(count == vector.len(), "a has {} {}, but b has length {}", count, lines, vector.len());
}

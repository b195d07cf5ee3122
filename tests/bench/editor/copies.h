#pragma once

/// Frames of editing the original of 1,000 linked copies.
void measureCopies();

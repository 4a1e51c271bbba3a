#pragma once

/// Far above any real gearbox. They bound the time and the memory that one file can take.
namespace gearbench::limits {

// Beyond these a file is not read.
inline constexpr int fileMegabytes = 16;
inline constexpr int listEntries = 2000;
inline constexpr int tableCharacters = 1'000'000;
inline constexpr int tableColumns = 200;

// Beyond these an alternative opens, but is not analysed.
inline constexpr int partsOfAKind = 300; ///< Materials and bearings aside.
inline constexpr int shafts = 100;
inline constexpr int featuresOfAShaft = 200; ///< Its sections, supports, notches and loads together.
inline constexpr int loadCases = 500;
inline constexpr int featuresTimesLoadCases = 100'000; ///< Of all shafts, wheels included.

} // namespace gearbench::limits

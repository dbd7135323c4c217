<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <!-- Machine-translated, and not yet reviewed by a native speaker. -->
 <context>
  <name>MagDepth</name>
  <message>
   <source>The half spreading rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A half rate of {rate:g} is beyond any ridge: give it in mm per year, {low:g} to {high:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only {count} places have both an estimate and a reference depth, and 3 are needed: check that the layers overlap, and the greatest distance between them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The structural index</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An Euler window of {window:g} km does not suit this grid: give {least:.3g} to {most:.3g} km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom is about {depth:.0f} km, which looks like metres: give it in km or set its units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom, at a depth of {depth:.3g} km, is not below the sensor: depths are positive down, so check its sign and the sensor height.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sensor height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too few solutions are accepted for a surface: use more continuation, a deeper bottom or a larger grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No accepted solution lies on this profile: give the solutions that were made from it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The section would have {count:,} blocks and the limit is {limit:,}: use fewer extra contacts or a shorter profile.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom has no value along the profile: give one that covers it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom is above the solutions: check its depth, units and sign.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field intensity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field runs along the blocks, which then make no anomaly: check the profile's azimuth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The damping</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tilt angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The greatest depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value}: give a finite number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value:g}: give at least {limit:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value:g}: give at most {limit:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value:g}: give a number above zero.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid is too small at {columns} x {rows} cells: give one of at least {least} x {least}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid is empty, with no data in any cell: check its band and no-data value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid holds infinite values: set them to no data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid is constant at {value:g}: choose the layer and band with the anomaly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The band {low:g} to {high:g} rad/km holds nothing: give a lower end below the upper.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A window of {size:g} km is {cells:,} cells across and must be {least} to {most:,}: give {low:.4g} to {high:.4g} km, or resample the grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Block {number} has no area: its start and top must be less than its end and bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A block reaches the sensor: deepen its top or raise the sensor.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cell size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The depth of the top below the sensor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The fractal exponent</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom of the layer is not below its top: give a greater depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A value of a prism</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A prism has no volume: west, south and top must be less than east, north and bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A prism reaches the sensor: deepen its top or raise the sensor.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The continuation height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no derivative {name}: choose among {known}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The inclination</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The declination</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The pseudo-inclination</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A grid needs a two-dimensional array of values.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A grid needs cell sizes above zero, in km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The surface would have {nodes:,.0f} cells and the limit is {limit:,}: enlarge the cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The surface would be under 4 cells across: make the cells smaller.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tension</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The low-pass wavelength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The points are too few, or in one line: a surface needs three cells with data that span an area.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The blanking distance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>IGRF-14 covers 1900 to the start of 2030, not {year:.1f}: give a date in that span.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sample spacing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A profile needs {count} or more samples with no gaps: split it at them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The profile would have {count:,.0f} samples and the limit is {limit:,}: widen the spacing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No isotherm of {value:g} C exists: give one between the surface and mantle temperatures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is about {value:.4g}, which looks like {slip}: give it in {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is about {value:.4g}: give {low:g} to {high:g} {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>metres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Curie depth (positive down)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Moho depth (positive down)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The depth to top (positive down)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer thickness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The decay depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The elevation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heat flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The conductivity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heat production</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The surface temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>kelvin</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Curie temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The age</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>years or thousands of years</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The diffusivity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Prepare</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to basement</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Models</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Source: {source}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no parameter {name}, so it is ignored.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The computer ran out of memory: lower the memory budget, or use a smaller input.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only tilt-depth needs the field direction. Near the magnetic equator, or with remanence, use the local wavenumber.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tilt-depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Local wavenumber</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Euler deconvolution</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The solutions are gridded from their weighted means in cells of this size. Blank is four of the input's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Waves of this length are halved in the surface. 0 is no filter, and blank follows the cells and the depths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km below the datum, on the input's own cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sediment thickness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km below the ground or seabed, or with neither below the datum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to basement in one step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Takes an anomaly grid to a smooth map of depth to magnetic basement. It continues upward, reduces to the pole, finds depths and grids them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It maps the shallowest magnetic rock, which may be volcanics within a basin. Expect the right shape and depths that are too shallow in deep basins: calibrate them with Compare depths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Euler deconvolution has no finite model, so the bottom is not used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A smooth surface through the accepted solutions. Trust it least where they are sparse.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to top (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimated depths (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A raster, or points such as depth solutions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimate field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For points.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reference depths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wells, seismic picks or a raster, from the same datum as the estimates.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reference field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units of the reference</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign of the reference</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greatest distance (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where both are points, each reference takes the median of the estimates within this distance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Differences</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each pair, with its difference and its calibrated estimate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistics</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One row for each statistic.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrated points</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All the estimates with the regional correction, if they are points.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrated raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The estimates with the regional correction, if they are a raster.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Difference raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimate less reference, if both are rasters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Number of pairs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean of estimate less reference (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Root-mean-square error (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean absolute error (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Median absolute error (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correlation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slope of reference on estimate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intercept of reference on estimate (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cross-validated rms error after calibration (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cross-validated rms error of a constant depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is needed: give it a value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is about {depth:.0f} km, which looks like metres: give it in km or set its units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare depths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scores estimated depths against wells or a reference grid, and fits a regional correction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correction is a straight line, tested on strips of the area that it was not fitted to. It is worth using only if it beats a constant depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The reference depths are negative and the estimates positive: set the sign of the reference.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} pairs: bias {bias:.2f} km, rms error {rms:.2f} km, r = {r:.2f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Even calibrated, the estimates predict the reference no better than one constant depth does.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Value</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reference against estimate, with the line of equality and the correction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimate less reference (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Red is too deep, and blue too shallow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} does not apply to these kinds of input, and is not written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimated depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reference depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>0 deep contact, 1 dyke, sill or thin step, 2 pipe or cylinder, 3 sphere. Too high reads too deep.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Window size (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At least twice the depths that are sought. Blank is 11 cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greatest error of depth (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions with a larger standard error are rejected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solves for the position and depth of one source in each of many overlapping windows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use it as a cross-check. The depth scales with the structural index that you assume, and one source gives a cloud of solutions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Local wavenumber on a grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds depths on the ridges of the local wavenumber, by the finite and the infinite model side by side.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It needs no reduction to the pole and is not misled by remanence. It uses second derivatives, so continue real data upward by a cell or two.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Profile lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In any CRS. Draw them across strike; they may bend.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line name field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank numbers the lines in order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Local wavenumber along lines on a grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Samples a grid along lines and finds depths at the peaks of the local wavenumber, by the finite and the infinite model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes long sources at right angles to the line, and needs no reduction to the pole. Continue real data upward by a sample or two.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No line has {count} samples in a row on the grid: draw longer lines over the data, and check both CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These lines are off the data or too short, and are left out: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Track points or table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flight or ship readings in the order flown, evenly spaced or not.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly field (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank values are left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Along the line. Blank measures it from the positions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units of the distance field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outputs are always in km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank takes all the readings as one line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Longest gap (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A line is split at longer gaps. Blank is ten steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sharpest turn (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A line is split where it turns by more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Local wavenumber along survey tracks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds depths along flight lines or ship tracks, by the finite and the infinite model. Tracks are split at gaps and sharp turns, and resampled evenly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No line has {count} varying readings in a row: check the anomaly, distance and line fields.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{readings:,} readings on {lines:,} lines give {pieces:,} unbroken parts, {length:,.0f} km in all, sampled about every {spacing:.3g} km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The distance on line {name} runs over the same ground twice: name the field that tells the lines apart.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The readings on line {name} would be {step:.4g} km apart, which cannot be: set the units of the distance field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sample spacing (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank follows the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Angle from the dip direction (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Corrects a line that does not cross strike at right angles, which reads too deep.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sampled profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The anomaly, the local wavenumber and the bottom at each sample.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The anomaly, its local wavenumber, and the accepted depths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Also write rejected solutions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each has its reasons in the flags field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least quality</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions below it are rejected as interference. 1 is a lone source.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Noise (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions that this much white noise could make are rejected. Blank estimates it from the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greatest depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Below the continued level, by the infinite model. Blank is 200 cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Structural index</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For the infinite model: 0 contact, 1 dyke or sill, 2 pipe or cylinder, 3 sphere.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth solutions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Points with depths in km below the datum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions: {summary}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom has no value under the data: give one that covers them, and check its CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No solution is accepted. Write the rejected ones to see why; more continuation often helps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Most sources are too broad for the given bottom: check that it is deep enough, and in the right units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to the top of each source, below the datum. Large results are thinned.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From a profile or track across the ridge.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Position of the axis (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As a distance along the line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ridge axis</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A line on the map, in place of a distance along the profile.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Half rate of the other flank (mm/yr)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For uneven spreading: the flank before the axis on the line, or left of a drawn axis.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance field (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Along the line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions with ages</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The input with age, chron and polarity added.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spreading ages and chrons</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives each peak on both flanks of a ridge its age and its chron.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes steady spreading at right angles to the axis. Peaks mark reversals, so compare each age with the nearest reversal. The scale ends at 118 Ma.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ridge axis is needed once: give either its position along the line or a line on the map.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sampled profile of a local wavenumber algorithm, or any table of distance and anomaly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With dist_km and zt_km. They give the contacts and the top.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blocks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A known geometry in place of the solutions, as for the forward model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Clockwise from true north. Blank takes it from the positions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Extra contacts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How many to add between each pair of solutions, for those that interference hides.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Degree of the regional trend</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>0 is a constant and 1 a slope.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Damping</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More gives smaller susceptibilities and a looser fit. Blank chooses it by cross-validation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blocks with susceptibility</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each is drawn as its part of the line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitted profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The observed and fitted anomaly at each sample.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Susceptibility along a profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Builds vertical-sided blocks from the depth solutions down to the bottom, and inverts the anomaly for their effective susceptibility.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data fix the contrasts between blocks, not their level. Negative values may be reversed remanence. With no bottom given, that of the profile is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The geometry is needed once: give either the depth solutions or the blocks.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {name} has too few samples or no accepted solution, and is left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The anomaly, and the blocks with their susceptibility.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only one of the profile and its geometry names its lines: give both a field called line, or select one line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The profile has no positions, so its heading is unknown: give its azimuth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {name}: {count} blocks at azimuth {azimuth:.0f}, damping {damping:.2g}, rms misfit {rms:.3g} nT.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly reduced to the pole (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From Reduce to the pole. Without that step the depths are wrong.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tilt angle (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth is read from the contours at plus and minus this angle. A small one suffers less from neighbours.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Contacts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The accepted parts of the zero contour, in short pieces with their mean depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tilt-depth band</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cells between the two contours, each with the depth of its contact in km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds contacts on the zero contour of the tilt angle, and their depths from the spacing of the contours beside it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes long vertical contacts and a field reduced to the pole. Flight lines should be no farther apart than the depth. Give a bottom where the crust is thin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth windows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A point for every window, with its depths, interval, status and flags.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scan of alpha</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centroid depths and the misfit at each trial alpha, for each window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km, one cell to a window. Empty where the status is not ok.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to top</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Half-width of the 68% interval</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shallow end of the 68% interval</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deep end of the 68% interval</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No window centre lies on the grid: check the centres and their CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Windows: {summary}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only {accepted:,} of {count:,} windows give a depth, and {bounded:,} a lower bound. The flags say why; larger windows often help.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In {count:,} windows a slope is fitted outside its valid band, which biases the depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reads the top and the centroid of the magnetic layer from two slopes of the spectrum, and the bottom from those.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes random magnetisation, and reads too deep over a fractal crust. The centroid holds only below 0.05 rad/km, or 0.1 for a layer under 25 km thick; fits beyond are flagged.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Six to ten times the expected depth of the bottom. The centroid methods need 400 km or more for a thick crust.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Overlap (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More gives a smoother map but no more information.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Window centres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Points, or lines to step along, in place of a regular mesh. Picks from the spectrum inspector bring their own settings.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Averaging round each ring</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mean of the logarithm does not depend on the field's direction; the logarithm of the mean is more precise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Logarithm of the mean</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean of the logarithm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greatest empty part (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Emptier windows are rejected. Smaller gaps are filled and allowed for.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alpha field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A value for each window centre. Blanks fall back on the setting above.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Light taper (Tukey, 25%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Smooth taper, for deep tops</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hann taper</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Extension</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mirroring</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How each window is made periodic, after its best plane is removed. The fits allow for the choice.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edge treatment</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An alpha field needs points as window centres: give them, or clear the field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Settings are taken from these fields of the centres: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Radians per km: 2 pi over the wavelength, not 1 over it. Blank lets the method choose.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is a wavelength of {length:.4g} km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the curve from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the curve to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the centroid from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the centroid to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the top from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit the top to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Model error (ln power)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No ring is trusted beyond this. Blank sets it from how unevenly the anomalies fill each window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fractal index alpha</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta less one. Blank lets the method choose it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Treatment of beta</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta trades off against depth. A prior steadies the fit; fixing it makes the intervals too narrow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Normal prior</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fixed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Free</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fractal exponent beta</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>About 3 in continental crust.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard deviation of beta</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The width of the prior.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Known depth to top (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Below the datum. With neither this nor a raster, the top is free.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to top raster (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Such as a basement map. Each window takes its mean.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard deviation of the top (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>0 fixes the top at the known depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The top raster has no value in {count:,} windows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: de-fractal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Removes a fractal slope from the spectrum and reads the depths by the centroid method. It scans alpha and keeps the one at which those depths agree with the forward model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes a magnetisation that is constant with depth. The depth is very sensitive to alpha, so look at the scan and at the spectrum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: forward model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fits the whole spectrum of a randomly magnetised layer for its top and bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes random magnetisation. A fractal crust has no peak, and then there is no answer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: fractal fit (recommended)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Maps the bottom of the magnetic layer by fitting the spectrum of a fractal crust in moving windows. It allows for leakage, noise and smoothing, and gives a 68% interval.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use an unfiltered anomaly, not reduced to the pole. One window is good to about 20% at best. Where it cannot see the bottom, it gives only a lower bound.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta less one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: modified centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centroid method on a spectrum corrected for a given fractal index.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The interval takes alpha as exact. For a layer over 20 km thick the centroid holds only below 0.03 rad/km, which needs windows of about 700 km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth: spectral peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reads the bottom from the position of the peak of the spectrum, and the top from its slope.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Radial spectra</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A row for each ring of each window, placed at the window's centre.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Radial power spectrum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tabulates and plots the power spectrum of each window, averaged round rings of wavenumber.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wavenumbers are in rad/km and the power is at the sensor's level. The slope of ln power is twice a depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every window is too empty or off the grid: use smaller windows, or raise the greatest empty part.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{done:,} of {count:,} windows have enough data for a spectrum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectra of up to {count} windows. The shading shows where slopes give the centroid and the top.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These picks were saved by a later MagDepth: update the plugin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window of {size:g} km is larger than the grid, which is {width:.4g} by {height:.4g} km: use a smaller window or a larger grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There would be {count:,.0f} windows and the limit is {limit:,}: lower the overlap.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Azimuth of the profile (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The way that distance increases, clockwise from true north.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place} is blank: give it a value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A table with start_km, end_km, top_km and bottom_km. For sloping blocks add top_end_km and bot_end_km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Susceptibility field (SI)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Negative values stand for reversed magnetisation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start of the profile (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank is a little beyond the blocks.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End of the profile (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank is a quarter of the least depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A table of distance and anomaly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly of blocks along a profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Computes the total-field anomaly of vertical-sided blocks.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The blocks run without end at right angles to the profile, and are magnetised along the field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds several lines: select or filter one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The profile ends before it starts: give an end beyond its start.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The rifted margin has its own top and bottom, and is the example's survey.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Layer, fractal in three dimensions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Layer, fractal but constant with depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Prisms</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rifted margin</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Columns</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cells from west to east.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cells from south to north.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cell size (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid is centred where the meridian of UTM zone 31 meets the equator.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of a layer, below the datum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to bottom (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For a layer that is constant with depth this is alpha plus one, so 1 is random magnetisation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Size of the anomaly (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The standard deviation of a fractal model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edges in km from the grid's south-west corner. Blank gives two bodies, at 4 and 8 km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>West</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>East</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>South</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>North</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Susceptibility (SI)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The standard deviation of added white noise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Random seed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The same seed gives the same grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Synthetic anomaly</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In nT.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>True top</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km, for a layer or the margin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>True bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Synthetic anomaly grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Makes the anomaly of prisms, of a fractal layer or of a rifted margin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use it to see what a method can resolve with your cell size, window and noise, before you believe it on real data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Prisms or a magnetisation direction are given, but the model is not Prisms: choose it, or clear them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sensor is below the top of the margin: raise it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds several grids: add the one you want to QGIS and choose that layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no band {band}: choose 1 to {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no position or cell size: georeference it first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} cannot be read ({cause}): check that it is a whole, undamaged grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is a Geosoft grid: convert it with Import Geosoft grid first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is a colour picture, not data: get the grid of values that it was drawn from.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds complex numbers: give a grid of real values.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid has {count:,.0f} cells and the limit is {limit:,}: clip it or enlarge its cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Positions cannot be taken from {source} to {target}: assign each layer its true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no CRS</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a format that can hold this result: end it in .gpkg.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The result has over {limit:,} features, the limit for its format: write a GeoPackage, or clip the input.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is cut short, with {found:,} bytes where {expected:,} are expected: copy or download it again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no file {path}: check its name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a Geosoft grid: open other kinds of .grd file directly in QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is damaged, or compressed in an unknown way: export it again from Geosoft.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some positions lie outside the range of their CRS: assign the layer its true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place} holds "{text}", which is not a number like the rest: correct or clear it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place} holds "{text}", which may have a decimal mark or a thousands separator: save the table with decimal points and no separators.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a format that can hold this result: end it in .tif.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} needs {needed:,.0f} MB and its disk has {free:,.0f} MB free: make room or choose another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no CRS, so its distances are unknown: assign one to the layer or set the CRS parameter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no field {field}: choose among {known}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds no lines: draw one, or choose another layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An output could not be written ({cause}): free some disk space, close programs that hold the file, or choose another folder.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two outputs are both {path}: give each its own file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output {path} is a folder: give a file name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output {path} is also an input: choose another file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} lies outside the range of its CRS: assign it its true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cells are {east:.4g} by {north:.4g} km on the ground; the distortion that remains is {share:.2f}%.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distances in this CRS are distorted, so the work is done on {cell:.4g} km cells in local stereographic frames; the distortion that remains is {share:.2f}%.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The CRS of {name} is in degrees but its coordinates are not: assign it its true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The coordinates of {name} look like degrees but its CRS is not: assign it its true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field {field} on line {row} of {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field {field} in feature {row} of {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} values of {value:g} in {name} are taken as no data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no positions: give a layer of points, or name its coordinate fields.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not in Unicode, so its letters are read as Western European.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} cannot be read ({cause}): check the file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is over the limit of 1 GB for a table: split it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is a spreadsheet, not text: give it its true ending or save it as CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is empty: give a table with a header and rows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has two columns named {field}: rename one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line} of {name} has {found} values under {expected} headings: mend it, or if commas are decimal marks save the table with semicolons.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The memory budget is too small for this grid: give at least {least:,.0f} MB.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly to Curie depth, basement and heat flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Traverse: de-fractal, local wavenumber and susceptibility</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Jobs at a time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tiles or batches of windows to work on at once. 0 is one for each core. It does not change the result.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dask scheduler address</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sends the jobs to a Dask cluster that you trust, such as tcp://host:8786. Its workers need the magdepth package.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Dask cluster has no workers: start some, or clear the scheduler address.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dask is not installed: install the Python package distributed, or clear the scheduler address.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No Dask scheduler answers at {address}: start it, or clear the address.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Dask workers lack the magdepth package: install it on each with pip.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The grid is processed in {count} overlapping tiles.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field inclination (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Positive down. Give both angles, or a survey date.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field declination (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Clockwise from true north, not from the grid's north.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Survey date</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As 1990-06-15, or a year such as 1990.5. The field is then that of IGRF-14.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field intensity (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank takes it from the IGRF, or with no date 50,000.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetisation inclination (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank is along the field. Give both angles or neither.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetisation declination (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pseudo-inclination (degrees)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At shallower inclinations the gain is capped at that of this one, which stops stripes along the declination.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The date "{text}" is not understood: write it as 1990-06-15, or as a year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only one of {first} and {second} is given: give both or neither.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The IGRF needs positions on the Earth: assign a geographic or projected CRS, or give the field's angles.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both a date and field angles are given: clear one or the other.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The field direction is needed: give INCLINATION and DECLINATION, or the survey DATE.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reduced to the pole from inclinations of {low:.1f} to {high:.1f} degrees; the largest gain is {gain:.1f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The inclination falls to {least:.1f} degrees, so the gain is capped at that of {pseudo:g} degrees. Features that strike along the declination are left weak; the local wavenumber needs no reduction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the inducing field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>On the ground, whatever the unit of the CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tension</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>0 is the smoothest surface; more damps its overshoots between the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blanking distance (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cells farther than this from data stay empty. 0 fills them all, and blank chooses it from the data's spacing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Low-pass wavelength (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Waves of this length are halved, and shorter ones removed. 0 is no filter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sensor height (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Above the datum of the depths: sea level for a level survey, the ground for a draped one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Upward continuation (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Quietens noise, and is taken off the depths again. Blank chooses it from the spacing and the noise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth of the magnetic bottom (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The shallower of the Moho and the Curie depth. With no bottom the infinite model is used, which reads shallow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetic bottom raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In any CRS. Where it is empty, the constant depth is used if there is one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetic bottom field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom under each reading.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units of the bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign of the bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ground or seabed raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solutions above it are flagged, and those below it get a sediment thickness.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ground or seabed field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units of the ground</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign of the ground</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom below the ground or seabed (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Another way to give the bottom, as for the magnetic layer of ocean crust.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} needs a ground or seabed: give its raster or field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No bottom is given, so depths are by the infinite model, which reads shallow over a thin crust.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both {first} and {second} are given: clear one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is large, so it has no spatial index: Create spatial index adds one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One HTML file with the figures, the log and every setting.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>kilometres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>feet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a file of values: export it as a GeoTIFF of raw data first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Band</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The band that holds the values.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>CRS of the input</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For an input that has no CRS, or a wrong one. It replaces the input's own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Memory budget (MB)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A grid that needs more working memory than this is processed in overlapping tiles.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetic anomaly grid (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The total-field anomaly, in any CRS. Empty cells are allowed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} looks like the total field ({low:,.0f} to {high:,.0f} nT), not an anomaly. Only a plane is taken out here: for a large area, subtract the main field with the IGRF algorithm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>depth, positive down</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>elevation, positive up</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of the values in the raster or field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which way the values in the raster or field increase.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In place of the single value, in the same unit. It may have any CRS and cell size.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Raster to match</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output takes its CRS, extent and cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value:g}: give a whole number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is set to {value:.4g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no option {value}: choose among {known}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is {value}, which is not a CRS: give a code such as EPSG:4326.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has {count} values: give {width} for each row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Half spreading rate (mm/yr)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The speed of one plate away from the axis: half of the full rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} cannot be opened as a vector layer: check {value}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no rows with the fields that are needed: check its header and any filter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} blanks in {field} are taken as {value:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Easting or longitude field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For a table with no geometry. Usual names are found without it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Northing or latitude field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fields {x} and {y} of {name} are taken as degrees on WGS 84.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In nT/km, along that axis of the CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How far above the present level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Derivative to the east</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Derivative to the north</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Vertical derivative</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In nT/km, positive down.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Total horizontal gradient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In nT/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Analytic signal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tilt angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In degrees, positive over a source. Made if nothing else is chosen.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The size of the gradient of tilt, in rad/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Derivatives and tilt</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Computes any of seven derivative maps from one Fourier transform.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Derivatives amplify noise, so continue noisy data upward. Tilt marks contacts only after reduction to the pole.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No output is chosen, so the tilt goes to a temporary file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Total field grid (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For the main field alone, any raster over the area will do.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Above sea level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Input less the main field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In nT, on the input's own cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Inclination</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In degrees, positive down.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Declination</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In degrees, clockwise from true north.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intensity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Main field (IGRF)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Subtracts the International Geomagnetic Reference Field from a grid, and maps its direction and strength.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>IGRF-14 covers 1900 to 2030, and is a forecast after 2025. Do not subtract it from a grid that is already an anomaly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} does not look like a total field, so the input less the main field means little.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Geosoft grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A .grd file. Its CRS is read from the .xml beside it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Imported grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The same values and cells, with dummies as no data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Import Geosoft grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Converts a Geosoft .grd file, which QGIS cannot open, to a GeoTIFF.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It reads every numeric encoding of version 2, compressed or rotated. Colour grids hold no data and are refused.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No CRS could be read from {name}.xml, so the output has none: set the CRS parameter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Points</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flight lines, depth solutions or any table with positions. Rows that are not ok are left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field to grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use block medians</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In place of means. Better for depth solutions, which have outliers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>CRS of the output</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank keeps that of the points.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In the unit of the field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minimum curvature gridding</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fits the smoothest surface through scattered points, after averaging them in each cell.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For flight lines use cells of a quarter to a half of the line spacing. Level the lines first: gridding does not.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{used:,} of {count:,} points are used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No point has both a position and a value in {field}: choose another field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly at the pole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reduce to the pole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Moves anomalies over their sources, as if the field were vertical. With a date, the field varies across the grid as the IGRF does.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes one direction of magnetisation, by default that of the field. Near the magnetic equator the gain is capped, and the log says so.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Continued anomaly</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Upward continuation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives the anomaly as it would be on a higher level. Noise and shallow sources fade first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The input should lie on one level. Add the height to the sensor height in any later depth estimate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MagDepth needs the Python package scipy: install python3-scipy with the OSGeo4W installer or your package manager, and restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tilt turns back before it reaches the chosen angle.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The quality is low: a neighbouring source distorts this one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data end within one and a half depths of it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The signal is within the noise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is beyond the greatest depth that was searched.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The anomaly is too broad for any top above the given bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom has no value here.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The source would be above the sensor.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is above the ground or seabed. This only warns.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The error of the depth is over the tolerance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The source lies outside its own window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window is under six times the depth. Under four times, the depth is only a lower bound.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A slope is fitted outside its valid band. That rejects the window unless you chose the band.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A band holds too few rings: a line needs three, and a curve eight.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The spectrum has no clear peak, which this method needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Over a tenth of the window is empty. Past the limit it is rejected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model misses the spectrum by over three times the expected variance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The anomalies run one way, so the spectrum is not the same in all directions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A much deeper bottom fits as well, so there is only a lower bound.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The bottom cannot be told apart from the top.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The longest waves hold more power than the layer explains, so something lies below it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window is flat.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alpha is at the end of its scan.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta is over two standard deviations from its prior, which then biases the depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A value that is needed is blank or impossible.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heat runs out before the Curie temperature is reached.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heat flow is far from the others, or over 300 mW/m2. This only warns.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The conductivity is too high for this heat flow and depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The crust would make more heat than leaves the surface.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Result</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where it is resolved, the bottom lies at {low:.1f} to {high:.1f} km, with a median of {middle:.1f} km and a typical uncertainty of {width:.1f} km. Deep bottoms are the ones that go unresolved.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each symbol is the centre of a window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectra</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Up to {count} windows, evenly chosen. Bars are one standard error.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Windows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Window</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom, with its 68% interval</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flags</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer of points has every window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Methods paragraph</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>at given centres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>overlapping by {share}%</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depths were computed with MagDepth {version} ({method}; {source}) from a grid of {cell:.3g} km cells, in square windows of {size:.0f} km {layout}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No filter or reduction to the pole was applied at this step. A plane was removed from each window, and windows over {empty:g}% empty were rejected. Edge treatment: {edges}. Ring averages: {averaging}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The curve was fitted by maximum likelihood from {low:.3f} to {high:.3f} rad/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The centroid was fitted from {low:.3f} to {high:.3f} rad/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The top was fitted from {low:.3f} to {high:.3f} rad/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta was held to {mean:g} with a standard deviation of {sd:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta was free.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alpha was {low:.2f} to {high:.2f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The top was held to known depths with a standard deviation of {sd:g} km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intervals hold 68%, and depths are below a datum {height:g} m under the sensor. The bottom was resolved in {share:.0f}% of the windows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Longitude</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Latitude</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Easting (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Northing (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rejected</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only a lower bound</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The first {shown} of {count:,} rows are shown.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A figure is left out because matplotlib is not installed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Log</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Settings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Parameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Name</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Observed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Continued</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wavenumber (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ground or seabed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Magnetic bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Infinite model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finite model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance along the line (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{depth:.1f} km ({low:.1f} to {high:.1f})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>deeper than {low:.1f} km</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>cannot tell</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Valid for the centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Valid for the top</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitted band</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centroid line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ln power (nT2 km2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{accepted:,} of {total:,} are accepted. Flags: {reasons}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>none</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{accepted:,} of {total:,} are accepted.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flag</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Count</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Meaning</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Status</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to top, infinite model (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Quality (0 to 1)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Effective structural index</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Strike (degrees from true north)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gradient (nT/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Local wavenumber (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard error of depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sediment thickness (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to ground or seabed (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Length (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unbroken part of the line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Continued anomaly (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fitted anomaly (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Regional trend (nT)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start of the block (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End of the block (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top at the start (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top at the end (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom at the start (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom at the end (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Effective susceptibility (SI)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance from the axis (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Age (Ma)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chron</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Polarity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nearest reversal (Ma)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrated depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Window number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Empty part of the window (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom, shallow end of the 68% interval (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom, deep end of the 68% interval (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to centroid (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alpha of the forward model alone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top by the plain centroid method (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom by the plain centroid method (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The alpha that was used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Misfit (about 1 for a good fit)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectral peak (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curve fitted from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curve fitted to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rings in the curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centroid fitted from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centroid fitted to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centroid valid below (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rings for the centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slope error of the centroid (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top fitted from (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top fitted to (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Top valid above (rad/km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rings for the top</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slope error of the top (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wavelength (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard error of ln power</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row of the input</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth below the ground or seabed (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow (mW/m2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface heat flow (mW/m2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow at the Curie depth (mW/m2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat production (uW/m3)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Conductivity (W/m/K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least possible conductivity (W/m/K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greatest possible conductivity (W/m/K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The existing style {name} is kept.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In place of the single value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give two of heat flow, conductivity and heat production, and leave the third blank.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Below the ground or seabed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth field (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Conductivity field (W/m/K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat production field (uW/m3)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Constrained properties</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The input with all three, the basal heat flow and the possible range of conductivity.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Geotherm through the Curie depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds heat flow, conductivity or heat production from the other two and the Curie depth. With only one given, the conductivity is taken as 2.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes one uniform layer in a steady state. Under a continent the basal heat flow should be about 20 to 35 mW/m2.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too little is given: set the Curie depth, and the heat flow or the heat production.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where all three are given, the heat production is found afresh from the other two.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Points or table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A row for each place.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow field (mW/m2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At the surface.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface temperature field (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Geotherms</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature and heat flow against depth, for each row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No row of {name} has all the values that are needed: check the fields.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rows: {summary}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature and heat flow down to the Curie depth, for up to {count} accepted rows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Age raster (Ma)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the ocean floor. Or give a ridge and its half rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Age is the distance from it over the half rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance from the ridge (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How far to map, with a ridge and no template.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Isotherm (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>580 gives the Curie depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mantle temperature (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At which the plate formed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Thermal diffusivity (mm2/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>1 mm2/s is 1e-6 m2/s.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Youngest age (Ma)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model fails at the axis, so younger cells stay empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Isotherm depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km below the seabed, or below sea level if an elevation is given.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Isotherm in cooling ocean floor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Maps the depth to an isotherm from the age of the ocean floor, by half-space cooling.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It holds from about 1 to 70 Ma. At the axis it gives no depth, though the crust there is magnetic.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ages are needed once: give either an age raster, or a ridge and its half rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some ages are under 1 or over 70 Ma, where half-space cooling is a poor model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From a Curie depth algorithm, for the bounds on heat flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface heat flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In mW/m2.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Geothermal gradient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mean down to the Curie depth, in C/km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow, lower bound</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the deep end of the interval, in mW/m2.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow, upper bound</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the shallow end of the interval, in mW/m2.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat flow from Curie depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Turns Curie depth into surface heat flow and gradient, with no, constant or exponential heat production.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes steady conduction. Where the magnetic bottom is the Moho, the heat flow is only an upper bound. The bounds hold the depth's uncertainty alone.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{output} needs {input}: give it, or clear that output.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperatures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Used unless you list your own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Oil window (65 and 145 C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Oil and gas (65, 145 and 165 C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Geothermal targets (100, 150 and 200 C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your own temperatures (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A list such as 80; 120.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depths (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Below the ground or seabed, as a list such as 2; 3.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth to isotherms</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A band for each temperature, in km below the ground or seabed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperature at depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A band for each depth, in C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Isotherms from Curie depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Maps the depth to given temperatures and the temperature at given depths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes steady conduction through one kind of rock. Sediments conduct poorly, so a basin is hotter near the top than this says.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A list has over {limit} values: shorten it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} must be 0 to 100: give km below the ground, not metres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Temperatures above the Curie point are extrapolated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Crust</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sediment, upper and lower crust of the Red Sea. Used unless you give your own layers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Continent</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ocean</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your own layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the top down. Each cell is a number or the name of a field. The last layer goes on down.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Thickness (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cooling at the Curie depth (C/Ma)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For young crust that is still cooling. 0 is a steady state.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth from heat flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The input with zb_km added, below the ground or seabed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Layered geotherm from heat flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Carries measured heat flow down through layers to the Curie temperature, as a check on magnetic depths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes conduction straight up, which fails where water or magma moves heat. Errors in the heat flow grow with depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Moho depth raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the same datum as the Curie depth, in any CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units of the Moho</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign of the Moho</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depth where neither is known (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blank leaves such cells empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In km, for the finite basement methods.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Source of the bottom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>1 Curie depth, 2 shallower Moho, 3 Moho for an unresolved Curie depth, 4 the constant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Moho, above the Curie depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Moho, Curie depth unresolved</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Constant, Curie depth unresolved</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Takes the shallower of the Curie depth and the Moho, and records which it was. Where the Curie depth is unresolved it falls back on the Moho or a constant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It assumes that the mantle is not magnetic, which fails where it is serpentinised.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some depths are zero or negative, and are taken as unknown.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Moho raster does not cover the area: check its extent and CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Curie depth is unresolved everywhere: give a Moho raster or a constant to fall back on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{source}: {share:.0f}% of the cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth raster (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Positive down. Outputs are on its cells.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mean down to the Curie depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface temperature (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The yearly mean at the ground or seabed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie temperature (C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>580 for magnetite; titanium lowers it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At the surface. 0 is none; upper continental crust has 1 to 3.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat production with depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exponential decay suits continents.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Constant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exponential decay</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Conductivity raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Surface temperature raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heat production raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decay depth (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exponential production falls by e over this depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decay depth raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Elevation raster</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of the ground or seabed. It converts between depths below sea level and depths below that surface.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Curie depth raster is empty: use larger windows, or fill it with Magnetic bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every Curie depth is at or above the ground: check the sign and units of both rasters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The property and elevation rasters do not cover the Curie depths: check their extent and CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} cells have a Curie depth that is zero or negative below the ground, and are left empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} cells lack a property or an elevation, and are left empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Something went wrong: the Python error log has the details.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectrum inspector</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Section</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Load the example</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open in the model designer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The docks need the Python package matplotlib: install python3-matplotlib and restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Generating and mapping the example survey.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The example is loaded, from temporary files.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare with the truth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anomaly grid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sensor height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A rifted margin with known answers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A fractal crust thins from west to east, under an inland basin and a margin. Only its anomaly, with noise, was given to the full chain.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Quantity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mapped (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bias</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Median absolute error</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deep basins read too shallow, because neighbouring sources interfere. The Curie depth is blank where its windows give only a lower bound, and half a window from the edges.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Truth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both maps have the same colour scale.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That place is off the grid: click on the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth picks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The pick could not be added to {name}: check that the layer can be written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fractal fit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>De-fractal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Modified centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectral peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Forward model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a grid, then click the map or select a Curie depth window.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pick on the map</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare all</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Window size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beta prior</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alpha</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Automatic bands</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Accept pick</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Map with these settings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom: {verdict}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drag the dashed lines to change a band.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Added to {name}. Give that layer as the window centres to replay it, and save it to keep it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The line is off the data or too short: draw a longer one over the grid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a grid, then draw a line across strike and end it with a right click.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw a line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>automatic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Continuation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bottom raster (km down)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Seabed raster (m up)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use selected line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count} depths along {length:.0f} km, after {height:g} m of continuation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select one line in the active layer first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved {path}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Basement report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Curie depth report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Maps the Curie depth, takes it or the Moho as the magnetic bottom, and uses that for finite basement depths and for heat flow. Where the bottom is not the Curie depth, the heat flow is an upper bound or an assumption: see the source of the bottom.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Used where the Curie depth is unresolved and there is no Moho.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Follows the Red Sea papers along a line: de-fractal windows, the magnetic bottom, finite local wavenumber depths and block susceptibilities. The defaults fit the centroid beyond its valid band, as the paper does, and the windows are flagged for it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Section report</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>

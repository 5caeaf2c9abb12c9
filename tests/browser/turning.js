// What the tests of turning a crowded solid share between Chromium and WebKit.

export const CROWDED = "A=1,1,1,1,1;0,1,2,3,4&b=16,30&c=2,7,1,8,3";

/** Runs in the page. The share of the pixels in which two PNGs, in base64, differ plainly. */
export async function differingShare(...pictures) {
  const pixelsOf = async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const pen = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }).getContext("2d");
    pen.drawImage(image, 0, 0);
    return pen.getImageData(0, 0, image.width, image.height).data;
  };
  const [first, second] = await Promise.all(pictures.map(pixelsOf));
  let count = 0;
  for (let at = 0; at < first.length; at += 4) count += Number([0, 1, 2].some((k) => Math.abs(first[at + k] - second[at + k]) > 48));
  return count / (first.length / 4);
}

export function walkingTime(kilometres) {
  const minutes = kilometres * 14;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

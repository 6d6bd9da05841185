type Player = 'home' | 'away';
type Score = Record<Player, number>;

export interface Match {
  points: Score;
  games: Score;
}

type Action = { type: 'point'; player: Player } | { type: 'newMatch' };

const NIL: Score = { home: 0, away: 0 };

export function reducer(match: Match, action: Action): Match {
  switch (action.type) {
    case 'point': {
      const points = addOne(match.points, action.player);
      const lead = Math.abs(points.home - points.away);
      const won = points[action.player] >= 11 && lead >= 2;
      if (!won) return { ...match, points };
      return { points: NIL, games: addOne(match.games, action.player) };
    }
    case 'newMatch':
      return { points: NIL, games: NIL };
  }
}

function addOne(score: Score, player: Player): Score {
  return { ...score, [player]: score[player] + 1 };
}
